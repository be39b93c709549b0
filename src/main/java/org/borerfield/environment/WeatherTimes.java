package org.borerfield.environment;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.io.Column;
import org.borerfield.io.Table;
import org.jspecify.annotations.Nullable;

/** The date, and any time of day, of each row of a weather table. */
final class WeatherTimes {
    static final int DAY = 1440;
    private static final String[] DATE = {
        "date", "yyyymmdd", "datetime", "time", "timestamp", "validtime", "yearmoda", "fecha", "datum", "data", "dt"
    };
    private static final Pattern CLOCK =
            Pattern.compile("(?i)(?:^|[ T])(\\d\\d?)[:h](\\d\\d)(?::[\\d.]+)? ?(?:([ap])m)?");

    private final Table table;
    private final Set<Column> used = new HashSet<>();
    private final List<LocalDate> dates;
    private int[] minutes;
    private @Nullable Column clock;
    private boolean byDayOfYear;

    /** The {@code offset} is of local time from UTC, in seconds, for times that are counted from 1970. */
    WeatherTimes(Table table, int offset) {
        this.table = table;
        minutes = new int[table.rows()];
        dates = new ArrayList<>(readDates(offset));
        if (clock == null) {
            findClock();
        }
        closeDaysAtMidnight();
    }

    private List<LocalDate> readDates(int offset) {
        Optional<Column> year = table.find("year", "yr", "yyyy", "ano", "annee");
        Optional<Column> month = table.find("month", "mo", "mm", "mon", "mes", "mois");
        Optional<Column> day = table.find("day", "dy", "dd", "dia", "jour");
        Optional<Column> dayOfYear = table.find("doy", "day of year", "yday", "julian day", "jday");
        Stream.of(year, month, day, dayOfYear).flatMap(Optional::stream).forEach(used::add);
        if (year.isPresent() && dayOfYear.isPresent()) {
            return dates(year.get(), null, dayOfYear.get());
        } else if (year.isPresent() && day.filter(Column::holdsNumbers).isPresent()) {
            return dates(year.get(), month.orElse(null), day.get());
        }
        Column column = table.columns().stream()
                .filter(one -> one.holdsDates() && !isEvent(one))
                .min(Comparator.comparing(one -> !List.of(DATE).contains(Table.key(one.stem()))))
                .or(() -> table.find(DATE))
                .orElseThrow(
                        () -> table.refuse(
                                year.isPresent() && month.isPresent()
                                        ? WeatherColumns.MONTHLY
                                        : "has no dates. Add a column 'date', or the columns year, month and day, or year and doy."));
        used.add(column);
        boolean counted = IntStream.range(0, table.rows())
                        .allMatch(row -> column.text(row).matches("-?\\d{1,13}"))
                && IntStream.range(0, table.rows())
                        .anyMatch(row -> column.text(row).length() > 8);
        return counted ? stamps(column, offset) : column.dates();
    }

    /** Whether it gives the time of something in the day, not of the row. */
    private static boolean isEvent(Column column) {
        return Table.key(column.name()).matches(".*(sun|rise|set|dawn|dusk|moon|max|min|peak|gust|length).*");
    }

    /** Long whole numbers are 2020040113 and 202004011300, or else seconds or milliseconds since 1970. */
    private List<LocalDate> stamps(Column column, int offset) {
        List<String> texts =
                IntStream.range(0, table.rows()).mapToObj(column::text).toList();
        List<LocalDateTime> times;
        try {
            DateTimeFormatter compact = DateTimeFormatter.ofPattern("uuuuMMddHHmm", Locale.ROOT);
            times = texts.stream()
                    .map(text -> LocalDateTime.parse(text.matches("(19|20)\\d{8}") ? text + "00" : text, compact))
                    .toList();
        } catch (DateTimeException notCompact) {
            int unit = texts.stream().anyMatch(text -> text.length() > 11) ? 1000 : 1;
            times = texts.stream()
                    .map(text -> LocalDateTime.ofEpochSecond(Long.parseLong(text) / unit + offset, 0, ZoneOffset.UTC))
                    .toList();
        }
        clock = column;
        minutes = times.stream()
                .mapToInt(time -> time.toLocalTime().toSecondOfDay() / 60)
                .toArray();
        return times.stream().map(LocalDateTime::toLocalDate).toList();
    }

    private List<LocalDate> dates(Column year, @Nullable Column month, Column day) {
        byDayOfYear = month == null;
        double[] years = year.numbers();
        double[] days = day.numbers();
        double[] months = month == null
                ? new double[0]
                : month.numbers(row -> Arrays.stream(Month.values())
                        .filter(name -> month.text(row).length() > 2
                                && name.name().startsWith(month.text(row).toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0));
        List<LocalDate> found = new ArrayList<>();
        for (int row = 0; row < years.length; row++) {
            if (!(years[row] >= 1000 && years[row] <= 9999) || years[row] % 1 != 0) {
                throw year.refuse(row, "is not a year. Write it with four digits.");
            }
            try {
                int whole = days[row] % 1 == 0 ? (int) days[row] : 0;
                found.add(
                        month == null
                                ? LocalDate.ofYearDay((int) years[row], whole)
                                : LocalDate.of((int) years[row], (int) months[row], whole));
            } catch (DateTimeException e) {
                throw day.refuse(
                        row,
                        "is not a day of " + (month == null ? "" : "month '" + month.text(row) + "' of ")
                                + year.text(row) + ". Correct the date.");
            }
        }
        return found;
    }

    /** Takes the column that tells most rows apart. */
    private void findClock() {
        long most = 0;
        for (Column column : table.columns()) {
            int[] found = isEvent(column) ? null : minutesIn(column);
            long distinct = found == null
                    ? 0
                    : IntStream.range(0, found.length)
                            .mapToLong(row -> dates.get(row).toEpochDay() * 2 * DAY + found[row])
                            .distinct()
                            .count();
            if (found != null && distinct > most) {
                most = distinct;
                minutes = found;
                clock = column;
            }
        }
        Optional.ofNullable(clock).ifPresent(used::add);
    }

    private int @Nullable [] minutesIn(Column column) {
        IntStream rows = IntStream.range(0, table.rows());
        String name = Table.key(column.stem());
        if (IntStream.range(0, Math.min(table.rows(), 50))
                .anyMatch(row -> CLOCK.matcher(column.text(row)).find())) {
            return rows.map(row -> clockMinute(column.text(row))).toArray();
        } else if (!column.holdsNumbers()
                || !(used.contains(column) || name.matches("hr|hours?|hh|hhmm|time|hora|heure"))) {
            return null;
        }
        double[] numbers = column.numbers(row -> Double.NaN);
        double most = Arrays.stream(numbers).filter(Double::isFinite).max().orElse(0);
        if (used.contains(column) || most < 1) {
            // A spreadsheet keeps the time as a fraction of the day.
            return rows.map(row -> (int) Math.round(numbers[row] % 1 * DAY)).toArray();
        } else if (most > 24) {
            return most > 2400
                    ? null
                    : rows.map(row -> (int) numbers[row] / 100 * 60 + (int) numbers[row] % 100)
                            .toArray();
        }
        double[] extra = table.find("minute", "mn", "mi").map(Column::numbers).orElse(new double[numbers.length]);
        return rows.map(row -> (int) Math.round(60 * numbers[row] + extra[row])).toArray();
    }

    /** A date with no time beside others that have one is midnight, which spreadsheets leave out. */
    private static int clockMinute(String text) {
        Matcher time = CLOCK.matcher(text);
        if (!time.find()) {
            return 0;
        }
        int hour = Integer.parseInt(time.group(1));
        String half = time.group(3);
        return 60 * (half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0))
                + Integer.parseInt(time.group(2));
    }

    /** Readings from 01:00 on the first day to 00:00 after the last are stamped with the end of their hour. */
    private void closeDaysAtMidnight() {
        int last = minutes.length - 1;
        if (last > 1
                && minutes[last] == 0
                && minutes[0] > 0
                && minutes[1] == 2 * minutes[0]
                && dates.get(last).isAfter(dates.get(0))) {
            for (int row = 0; row <= last; row++) {
                if (minutes[row] == 0) {
                    minutes[row] = DAY;
                    dates.set(row, dates.get(row).minusDays(1));
                }
            }
        }
    }

    LocalDate date(int row) {
        return dates.get(row);
    }

    /** From the start of its date; 0 if the file gives no times. */
    int minute(int row) {
        return minutes[row];
    }

    /** Its time as written, which tells apart the two hours that share a name when the clocks go back. */
    String label(int row) {
        return minutes[row] + (clock == null ? "" : " " + clock.text(row));
    }

    boolean uses(Column column) {
        return used.contains(column);
    }

    /** Whether days are numbered through the year and none is the 366th, as in Daymet. */
    boolean hasYearsOf365Days() {
        return byDayOfYear && dates.stream().noneMatch(date -> date.getDayOfYear() == 366);
    }
}
