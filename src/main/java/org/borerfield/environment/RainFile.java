package org.borerfield.environment;

import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.borerfield.io.Column;
import org.borerfield.io.Table;
import org.borerfield.io.Unit;

/** A table of rain by the month or by ten days. */
final class RainFile {
    private static final Unit MILLIMETRES = Unit.of("mm");
    private static final String[] RAIN = {"rain", "rainfall", "precipitation", "precip", "prcp", "prec", "rfh", "chirps"
    };
    /** More than any station has measured in a month. */
    private static final double MOST = 10_000;

    /** By month: its total, or those of its three parts. NaN is a total that is not known. */
    final Map<YearMonth, double[]> totals = new HashMap<>();

    final List<String> notes = new ArrayList<>();

    RainFile(Table table) {
        notes.addAll(table.notes());
        Optional<Column> rain = table.find(RAIN)
                .or(() -> table.columns().stream()
                        .filter(column -> Arrays.asList(RAIN).contains(Table.key(column.stem(MILLIMETRES))))
                        .findFirst());
        Optional<Column> year = table.find("year", "yr");
        Optional<Column> month = table.find("month", "mo", "mon");
        Optional<Column> date = table.find("date", "time")
                .or(() -> table.columns().stream().filter(Column::holdsDates).findFirst());
        if (rain.isPresent() && date.isPresent()) {
            readDates(date.get(), millimetres(rain.get()));
        } else if (rain.isPresent() && year.isPresent() && month.isPresent()) {
            double[] values = millimetres(rain.get());
            Optional<Column> dekad = table.find("dekad", "dekade");
            for (int row = 0; row < values.length; row++) {
                YearMonth when = YearMonth.of(whole(year.get(), row, 1000, 9999), month(month.get(), row));
                int part = dekad.isPresent() ? whole(dekad.get(), row, 1, 3) - 1 : 0;
                put(when, part, dekad.isPresent() ? 3 : 1, values[row], month.get(), row);
            }
        } else if (year.isPresent()
                && Arrays.stream(Month.values())
                        .allMatch(one -> column(table, one).isPresent())) {
            for (Month one : Month.values()) {
                double[] values = millimetres(column(table, one).orElseThrow());
                for (int row = 0; row < values.length; row++) {
                    put(YearMonth.of(whole(year.get(), row, 1000, 9999), one), 0, 1, values[row], year.get(), row);
                }
            }
        } else {
            throw table.refuse(
                    "needs the columns date and rain, or year, month and rain, or year and Jan to Dec. It has "
                            + String.join(", ", table.names()) + ".");
        }
    }

    private static Optional<Column> column(Table table, Month month) {
        return table.find(month.name(), month.name().substring(0, 3), month == Month.SEPTEMBER ? "sept" : month.name());
    }

    private static double[] millimetres(Column column) {
        double[] values = column.numbersIn(MILLIMETRES);
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0 || values[row] > MOST) {
                throw column.refuse(row, "cannot be a total of rain. Leave a missing one empty, or write NA.");
            }
        }
        return values;
    }

    private static int whole(Column column, int row, int least, int most) {
        String text = column.text(row).replaceFirst("[.,]0+$", "");
        if (!text.matches("\\d{1,4}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw column.refuse(row, "must be a whole number from " + least + " to " + most + ".");
        }
        return Integer.parseInt(text);
    }

    private static int month(Column column, int row) {
        String name = column.text(row).toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> name.length() >= 3 && month.name().startsWith(name))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElseGet(() -> whole(column, row, 1, 12));
    }

    /** A date may be any day of its period. The periods are months unless some month has dates in two of its parts. */
    private void readDates(Column column, double[] values) {
        List<LocalDate> dates = column.dates();
        long months = dates.stream().map(YearMonth::from).distinct().count();
        long thirds = dates.stream()
                .map(date -> date.withDayOfMonth(1 + RainRecord.part(date, 3)))
                .distinct()
                .count();
        int parts = thirds > months ? 3 : 1;
        for (int row = 0; row < values.length; row++) {
            LocalDate date = dates.get(row);
            put(YearMonth.from(date), RainRecord.part(date, parts), parts, values[row], column, row);
        }
    }

    private void put(YearMonth month, int part, int parts, double total, Column column, int row) {
        double[] known = totals.computeIfAbsent(
                month,
                any -> DoubleStream.generate(() -> Double.NaN).limit(parts).toArray());
        if (!Double.isNaN(known[part])) {
            throw column.refuse(
                    row,
                    "lies in a period that already has a row. Give one row for each month or each ten days;"
                            + " daily weather goes under weather.file.");
        }
        known[part] = total;
    }
}
