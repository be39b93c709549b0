package org.borerfield.environment;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.borerfield.io.Numbers;

/** Finds readings that are possible but unlikely. They are kept, since a cold front is not a fault, and a note names them. */
final class SuspectReadings {
    private static final int NEAR = 5;
    private static final double SMALLEST_SPIKE = 8;
    private static final int STUCK_DAYS = 10;
    private static final double DELUGE = 300;
    private static final int NAMED = 3;

    private final LocalDate first;
    private final Map<String, NavigableMap<LocalDate, String>> found = new LinkedHashMap<>();

    /** The {@code daily} values begin on that date, and are in the order of {@link Variable}. */
    SuspectReadings(LocalDate first, double[][] daily) {
        this.first = first;
        double[] min = daily[Variable.MIN.index];
        double[] max = daily[Variable.MAX.index];
        double[] rain = daily[Variable.RAIN.index];
        boolean ranged = !Arrays.equals(min, max);
        IntPredicate zeros = day -> ranged && min[day] == 0 && max[day] == 0;
        for (int day = 0; day < min.length; day++) {
            if (zeros.test(day)) {
                add("a minimum and a maximum of exactly 0 °C, which is how some loggers write a missing day", day, "");
            }
            if (rain[day] > DELUGE) {
                add(
                        "more than " + Numbers.brief(DELUGE) + " mm of rain in a day",
                        day,
                        Numbers.brief(rain[day]) + " mm");
            }
        }
        spikes(ranged ? Variable.MIN.words : "temperature", min, zeros);
        if (ranged) {
            spikes(Variable.MAX.words, max, zeros);
        }
        stuck(min, max);
    }

    private void add(String what, int day, String value) {
        found.computeIfAbsent(what, unused -> new TreeMap<>())
                .put(first.plusDays(day), value.isEmpty() ? "" : " (" + value + ")");
    }

    /** Far is judged by the place's own change from day to day, which is several times larger in Iowa than in Mombasa. */
    private void spikes(String words, double[] series, IntPredicate told) {
        double change =
                median(IntStream.range(1, series.length).mapToDouble(day -> Math.abs(series[day] - series[day - 1])));
        double far = Math.max(SMALLEST_SPIKE, 8 * change);
        for (int day = 0; day < series.length; day++) {
            double usual =
                    median(Arrays.stream(series, Math.max(0, day - NEAR), Math.min(series.length, day + NEAR + 1)));
            if (Math.abs(series[day] - usual) > far && !told.test(day)) {
                add("a " + words + " far from those of the days around it", day, Numbers.brief(series[day]) + " °C");
            }
        }
    }

    /** A file that is made of steps or means is constant on purpose, so only one that usually varies is looked at. */
    private void stuck(double[] min, double[] max) {
        IntPredicate repeats = day -> day < min.length && min[day] == min[day - 1] && max[day] == max[day - 1];
        if (2 * IntStream.range(1, min.length).filter(repeats).count() > min.length) {
            return;
        }
        int from = 0;
        for (int day = 1; day <= min.length; day++) {
            if (!repeats.test(day)) {
                for (int same = from; day - from >= STUCK_DAYS && same < day; same++) {
                    add(
                            "the very same temperatures for " + STUCK_DAYS + " days or more, as from a stuck sensor",
                            same,
                            "");
                }
                from = day;
            }
        }
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.filter(value -> !Double.isNaN(value)).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }

    /** On those that lie between two dates. */
    List<String> notes(LocalDate from, LocalDate to) {
        List<String> notes = new ArrayList<>();
        found.forEach((what, all) -> {
            Map<LocalDate, String> days = all.subMap(from, true, to, true);
            if (!days.isEmpty()) {
                notes.add("The weather file has " + what + ": "
                        + days.entrySet().stream()
                                .limit(NAMED)
                                .map(day -> day.getKey() + day.getValue())
                                .collect(Collectors.joining(", "))
                        + (days.size() > NAMED ? " and " + (days.size() - NAMED) + " more days" : "")
                        + ". Such readings are used as they are; empty the cells of any that are false.");
            }
        });
        return notes;
    }
}
