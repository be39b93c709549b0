package org.borerfield.environment;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borerfield.environment.WeatherColumns.Measure;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Column;
import org.borerfield.io.Numbers;
import org.borerfield.io.Table;

/** Turns a weather table's rows into days: in °C and mm, with hours gathered up, and codes and slips set aside. */
final class WeatherDays {
    private static final int MIN = Variable.MIN.index;
    private static final int MAX = Variable.MAX.index;
    private static final int RAIN = Variable.RAIN.index;

    private final Table table;
    private final WeatherColumns columns;
    private final List<LocalDate> dates;
    private final double[][] read = new double[3][];
    private final List<String> notes = new ArrayList<>();
    private final NavigableMap<LocalDate, String> faults = new TreeMap<>();
    private final NavigableMap<LocalDate, double[]> values = new TreeMap<>();

    WeatherDays(Table table, WeatherColumns columns) {
        this.table = table;
        this.columns = columns;
        dates = columns.dates();
        for (Variable variable : Variable.values()) {
            double[] none = new double[table.rows()];
            Arrays.fill(none, Double.NaN);
            boolean same = variable == Variable.MAX && columns.hasOneTemperature();
            read[variable.index] = same
                    ? read[MIN]
                    : columns.measure(variable).map(this::metric).orElse(none);
        }
        checkOrder();
        Map<LocalDate, List<Integer>> rows =
                IntStream.range(0, table.rows()).boxed().collect(Collectors.groupingBy(dates::get));
        IntFunction<String> times = columns.times();
        int[] readings = rows.values().stream()
                .mapToInt(day -> (int) day.stream().map(times::apply).distinct().count())
                .sorted()
                .toArray();
        int usual = readings[readings.length / 2];
        if (usual > 1) {
            notes.add("The weather file has " + usual
                    + " readings a day; each day's lowest, highest and total were taken.");
        } else if (columns.hasOneTemperature()) {
            notes.add("The weather file has only a mean temperature, which stands for both minimum and maximum."
                    + " Development near a threshold is less exact without the daily range.");
        }
        rows.forEach((date, day) -> values.put(date, day(day, times, usual)));
        if (2 * faults.size() > values.size()) {
            throw new BadInputException(
                    Objects.requireNonNull(faults.firstEntry()).getValue());
        } else if (values.size() > 2
                && values.keySet().stream()
                                .map(LocalDate::getDayOfMonth)
                                .distinct()
                                .count()
                        == 1) {
            throw table.refuse(WeatherColumns.MONTHLY);
        }
    }

    private double[] metric(Measure measure) {
        Column column = measure.column();
        WeatherUnit unit = columns.unit(measure);
        double[] numbers = column.numbers(row -> {
            if (!measure.temperature() && column.text(row).matches("(?i)t|tr|trace")) {
                return 0;
            } else if (!column.text(row).matches("(?i)m|\\*+")) {
                fault(row, () -> column.notANumber(row));
            }
            return Double.NaN;
        });
        Set<Double> codes = new TreeSet<>();
        int count = 0;
        for (int row = 0; row < numbers.length; row++) {
            double metric = unit.convert(numbers[row]);
            if (Double.isNaN(metric) && !Double.isNaN(numbers[row])) {
                codes.add(numbers[row]);
                count++;
            }
            numbers[row] = metric;
        }
        if (count > 0) {
            notes.add("In the weather file's column '" + column.name() + "', " + count
                    + (count == 1 ? " value is" : " values are")
                    + " a missing-value code or impossible ("
                    + codes.stream().limit(4).map(Numbers::exact).collect(Collectors.joining(", "))
                    + "), and taken as missing.");
        }
        if (measure.temperature() && Arrays.stream(numbers).allMatch(Double::isNaN)) {
            throw faults.isEmpty()
                    ? table.refuse("column '" + column.name() + "' holds no possible temperature in " + unit.words
                            + ". Check its values and their unit.")
                    : new BadInputException(
                            Objects.requireNonNull(faults.firstEntry()).getValue());
        }
        return numbers;
    }

    private void fault(int row, Supplier<BadInputException> problem) {
        faults.computeIfAbsent(
                dates.get(row), date -> String.valueOf(problem.get().getMessage()));
    }

    private Column column(Variable variable) {
        return columns.measure(variable).orElseThrow().column();
    }

    private void checkOrder() {
        int[] upsideDown = IntStream.range(0, table.rows())
                .filter(row -> read[MIN][row] > read[MAX][row])
                .toArray();
        if (2 * upsideDown.length > table.rows()) {
            throw column(Variable.MIN)
                    .refuse(upsideDown[0], "is above the maximum, as on most days. Swap the names of the two columns.");
        } else if (upsideDown.length > 0) {
            notes.add("In the weather file the minimum is above the maximum on " + upsideDown.length
                    + " of the days (first " + dates.get(upsideDown[0]) + "); both were taken as missing there.");
        }
        for (int row : upsideDown) {
            read[MIN][row] = Double.NaN;
            read[MAX][row] = Double.NaN;
        }
    }

    private double[] day(List<Integer> rows, IntFunction<String> times, int usual) {
        Map<String, Integer> byTime = new LinkedHashMap<>();
        for (int row : rows) {
            Integer earlier = byTime.putIfAbsent(usual > 1 ? times.apply(row) : "", row);
            if (earlier != null
                    && Arrays.stream(read).anyMatch(series -> Double.compare(series[row], series[earlier]) != 0)) {
                fault(
                        row,
                        () -> column(Variable.MAX)
                                .refuse(
                                        row,
                                        "is in a second row for " + dates.get(row)
                                                + ", with other values. Keep one place or station in the file, and one row a day."));
            }
        }
        double[] day = new double[3];
        for (int v = 0; v < day.length; v++) {
            double[] series = read[v];
            var present = byTime.values().stream()
                    .mapToDouble(row -> series[row])
                    .filter(value -> !Double.isNaN(value))
                    .summaryStatistics();
            if (4 * present.getCount() < 3L * usual) {
                // With a quarter of the readings gone, the day's extremes may be among them.
                day[v] = Double.NaN;
            } else if (v == RAIN) {
                boolean rate = usual > 1
                        && columns.isRainADay(columns.measure(Variable.RAIN).orElseThrow());
                day[v] = rate ? present.getAverage() : present.getSum();
            } else {
                day[v] = v == MIN ? present.getMin() : present.getMax();
            }
        }
        return day;
    }

    /** Minimum, maximum and rain of each date listed, with NaN for what is missing. */
    NavigableMap<LocalDate, double[]> values() {
        return values;
    }

    /** For each date that cannot be used, why not. */
    NavigableMap<LocalDate, String> faults() {
        return faults;
    }

    List<String> notes() {
        return notes;
    }
}
