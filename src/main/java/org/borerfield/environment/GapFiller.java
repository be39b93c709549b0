package org.borerfield.environment;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.borerfield.environment.WeatherKeys.Fill;
import org.borerfield.io.BadInputException;
import org.borerfield.scenario.Scenario;
import org.jspecify.annotations.Nullable;

/** Takes a run's days from a weather file, fills what is missing in them, and says what it did. */
final class GapFiller {
    /** Days either side of a date that go into its average. */
    private static final int WEEK = 7;

    private final WeatherFile file;
    private final WeatherKeys keys;
    private final LocalDate start;
    private final int days;
    private final Scenario scenario;
    private final List<String> notes = new ArrayList<>();
    private @Nullable NormalYear normalYear;

    GapFiller(WeatherFile file, WeatherKeys keys, LocalDate start, int days, Scenario scenario) {
        this.file = file;
        this.keys = keys;
        this.start = start;
        this.days = days;
        this.scenario = scenario;
    }

    List<String> notes() {
        return notes;
    }

    double[] filled(Variable variable) {
        double[] values = new double[days];
        if (variable == Variable.RAIN && !file.recordsRain()) {
            notes.add("The weather file has no rain, so "
                    + (keys.normals() == null
                            ? "every day is dry. Give weather.normals to supply rain."
                            : "rain comes from weather.normals."));
            Arrays.setAll(values, day -> keys.normals() == null ? 0 : normal(variable, start.plusDays(day)));
            return values;
        }
        Arrays.setAll(values, day -> file.value(variable, start.plusDays(day)));
        Map<Fill, List<Integer>> done = new EnumMap<>(Fill.class);
        double[] averages = keys.fill() == Fill.AVERAGE ? averages(variable) : new double[0];
        for (WeatherFile.Gap gap : file.gaps(variable)) {
            int from = (int) Math.max(0, ChronoUnit.DAYS.between(start, gap.first()));
            int to = (int) Math.min(days - 1, ChronoUnit.DAYS.between(start, gap.last()));
            Fill way = gap.days() <= keys.maxGap() ? Fill.INTERPOLATE : keys.fill();
            for (int day = from; day <= to; day++) {
                LocalDate date = start.plusDays(day);
                values[day] = switch (way) {
                    case REFUSE -> Double.NaN;
                    case INTERPOLATE -> variable == Variable.RAIN ? 0 : between(variable, gap, date);
                    case AVERAGE -> averages[date.getDayOfYear() - 1];
                    case NORMALS -> normal(variable, date);
                };
                if (Double.isNaN(values[day])) {
                    throw refusal(variable, gap, way);
                }
                done.computeIfAbsent(way, unused -> new ArrayList<>()).add(day);
            }
        }
        done.forEach((way, filled) -> notes.add("The weather file has no " + variable.words + " on " + filled.size()
                + " of the run's days (first " + start.plusDays(filled.get(0)) + "); " + words(way, variable) + "."));
        return values;
    }

    private static String words(Fill way, Variable variable) {
        return switch (way) {
            case AVERAGE -> "filled with the file's average for the time of year";
            case NORMALS -> "filled from weather.normals";
            default ->
                variable == Variable.RAIN ? "taken as dry" : "filled by a straight line between the days either side";
        };
    }

    private BadInputException refusal(Variable variable, WeatherFile.Gap gap, Fill way) {
        return scenario.refuse(
                "weather.file",
                keys.file() + " has no " + variable.words + " from " + gap.first() + " to " + gap.last()
                        + " (" + gap.days() + " days), "
                        + (way == Fill.REFUSE
                                ? "and only gaps of up to " + keys.maxGap()
                                        + " days are filled unasked. Set weather.fill to average (the"
                                        + " file's other years), normals or interpolate; or run on other dates."
                                : "nor at that time in any other year. Set weather.fill to normals or interpolate."));
    }

    private double between(Variable variable, WeatherFile.Gap gap, LocalDate date) {
        double before = file.value(variable, gap.first().minusDays(1));
        double after = file.value(variable, gap.last().plusDays(1));
        if (Double.isNaN(before) || Double.isNaN(after)) {
            return Double.isNaN(before) ? after : before;
        }
        return before + (after - before) * (ChronoUnit.DAYS.between(gap.first(), date) + 1.0) / (gap.days() + 1);
    }

    private double normal(Variable variable, LocalDate date) {
        if (normalYear == null) {
            normalYear = new NormalYear(Objects.requireNonNull(keys.normals()));
        }
        return normalYear.value(variable, date);
    }

    private double[] averages(Variable variable) {
        double[] sums = new double[366];
        int[] counts = new int[366];
        file.first().datesUntil(file.last().plusDays(1)).forEach(date -> {
            double value = file.value(variable, date);
            for (int near = -WEEK; near <= WEEK && !Double.isNaN(value); near++) {
                int day = Math.floorMod(date.getDayOfYear() - 1 + near, 366);
                sums[day] += value;
                counts[day]++;
            }
        });
        Arrays.setAll(sums, day -> sums[day] / counts[day]);
        return sums;
    }
}
