package org.borerfield.environment;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.borerfield.environment.WeatherKeys.Units;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Table;
import org.borerfield.io.TableOptions;
import org.jspecify.annotations.Nullable;

/** A weather file as it was understood: daily values in °C and mm, with nothing filled in. Immutable. */
public final class WeatherFile {
    private static final int MAX_YEARS = 1000;

    /** Days in a row on which a variable is missing. */
    public record Gap(String variable, LocalDate first, LocalDate last) {
        public int days() {
            return (int) ChronoUnit.DAYS.between(first, last) + 1;
        }
    }

    private final String form;
    private final Map<String, String> columns;
    private final int rows;
    private final LocalDate first;
    private final double[][] values;
    private final List<String> notes;
    private final NavigableMap<LocalDate, String> faults;

    private WeatherFile(WeatherText text, Table table, @Nullable Units units) {
        WeatherColumns found = new WeatherColumns(table, text, units);
        WeatherDays days = new WeatherDays(table, found);
        NavigableMap<LocalDate, double[]> known = days.values();
        Predicate<LocalDate> warm = date -> {
            double[] day = Objects.requireNonNull(known.get(date));
            return !Double.isNaN(day[0]) || !Double.isNaN(day[1]);
        };
        LocalDate from = known.keySet().stream()
                .filter(warm)
                .findFirst()
                .orElseThrow(() -> table.refuse("holds no temperature: every value is missing or impossible."));
        LocalDate to =
                known.descendingKeySet().stream().filter(warm).findFirst().orElse(from);
        if (to.getYear() - from.getYear() > MAX_YEARS) {
            throw table.refuse(
                    "runs from " + from + " to " + to + ", beyond the limit of 1,000 years. Check those two dates.");
        }
        first = from;
        double[][] daily = new double[3][(int) ChronoUnit.DAYS.between(from, to) + 1];
        Arrays.stream(daily).forEach(series -> Arrays.fill(series, Double.NaN));
        known.subMap(from, true, to, true).forEach((date, day) -> {
            for (int v = 0; v < day.length; v++) {
                daily[v][(int) ChronoUnit.DAYS.between(from, date)] = day[v];
            }
        });
        values = daily;
        form = found.source() + " (" + text.form().orElse(table.form()) + ")";
        columns = found.described();
        rows = known.size();
        notes = Stream.of(found.notes(), days.notes()).flatMap(List::stream).toList();
        faults = days.faults();
    }

    /** Reads any of the known forms; {@code units} are those of columns that name none. */
    public static WeatherFile read(Path file, TableOptions options, @Nullable Units units) {
        WeatherText text = new WeatherText(file);
        return new WeatherFile(text, Table.read(file, options, text::tidy), units);
    }

    /** Whether the file is meant as weather, even if it cannot be used. */
    public static boolean isWeather(Path file, TableOptions options) {
        WeatherText text = new WeatherText(file);
        Table table = Table.read(file, options, text::tidy);
        return text.source().isPresent() || WeatherColumns.suggestWeather(table);
    }

    /** Whose format it is, and how it was saved. */
    public String form() {
        return form;
    }

    /** For each variable, the column and the unit it was read from. */
    public Map<String, String> columns() {
        return columns;
    }

    /** The first day with a temperature. */
    public LocalDate first() {
        return first;
    }

    /** The last day with a temperature. */
    public LocalDate last() {
        return first.plusDays(values[0].length - 1L);
    }

    /** The number of dates that the file lists. */
    public int days() {
        return rows;
    }

    /** The mean of the daily maxima present, in °C. */
    public double meanMax() {
        return present(Variable.MAX).getAverage();
    }

    /** The mean of the daily minima present, in °C. */
    public double meanMin() {
        return present(Variable.MIN).getAverage();
    }

    /** The sum of the rain present, in mm. */
    public double totalRain() {
        return present(Variable.RAIN).getSum();
    }

    public boolean hasRain() {
        return present(Variable.RAIN).getCount() > 0;
    }

    public List<Gap> gaps() {
        return Arrays.stream(Variable.values())
                .filter(variable -> variable != Variable.RAIN || hasRain())
                .flatMap(variable -> gaps(variable).stream())
                .toList();
    }

    /** What was assumed in reading it, and the first few days that no run can use. */
    public List<String> notes() {
        return Stream.concat(
                        notes.stream(),
                        faults.entrySet().stream()
                                .limit(5)
                                .map(fault -> "A run over " + fault.getKey() + " will be refused. " + fault.getValue()))
                .toList();
    }

    List<String> readingNotes() {
        return notes;
    }

    /** A cell that could not be read matters only to a run that needs its day. */
    void refuseFaults(LocalDate from, LocalDate to) {
        Map.Entry<LocalDate, String> fault = faults.ceilingEntry(from);
        if (fault != null && !fault.getKey().isAfter(to)) {
            throw new BadInputException(fault.getValue());
        }
    }

    /** NaN where it is missing. */
    double value(Variable variable, LocalDate date) {
        long day = ChronoUnit.DAYS.between(first, date);
        return day < 0 || day >= values[0].length ? Double.NaN : series(variable)[(int) day];
    }

    List<Gap> gaps(Variable variable) {
        double[] series = series(variable);
        List<Gap> gaps = new ArrayList<>();
        int from = 0;
        for (int day = 0; day <= series.length; day++) {
            if (day == series.length || !Double.isNaN(series[day])) {
                if (day > from) {
                    gaps.add(new Gap(variable.words, first.plusDays(from), first.plusDays(day - 1L)));
                }
                from = day + 1;
            }
        }
        return gaps;
    }

    private double[] series(Variable variable) {
        return values[variable.index];
    }

    private DoubleSummaryStatistics present(Variable variable) {
        return Arrays.stream(series(variable))
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }
}
