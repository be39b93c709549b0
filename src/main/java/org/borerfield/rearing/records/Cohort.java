package org.borerfield.rearing.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Insects that began one stage together at one temperature. Those that never finished it died in it; for adults,
 * finishing is dying.
 */
public record Cohort(double celsius, int started, List<Inspection> inspections) {
    /**
     * The insects that were found to have finished on one day.
     *
     * @param interval the days since the inspection before
     * @param days the best guess at their time in the stage
     */
    public record Inspection(double day, double interval, double days, int finished) {}

    /** From the numbers found on each day of inspection. */
    static Cohort inspected(double celsius, int started, SortedMap<Double, Integer> found) {
        List<Double> days = List.copyOf(found.keySet());
        double step = IntStream.range(1, days.size())
                .mapToDouble(i -> days.get(i) - days.get(i - 1))
                .reduce(1, Math::min);
        List<Inspection> inspections = new ArrayList<>();
        double before = days.get(0) - step;
        for (Map.Entry<Double, Integer> one : found.entrySet()) {
            // They finished midway between two inspections, on average, and began half a step before they were first
            // seen.
            inspections.add(new Inspection(
                    one.getKey(), one.getKey() - before, (before + one.getKey() + step) / 2, one.getValue()));
            before = one.getKey();
        }
        return new Cohort(celsius, started, List.copyOf(inspections));
    }

    /** From the days of each insect that finished. */
    static Cohort ofIndividuals(double celsius, int started, List<Double> days) {
        SortedMap<Double, Integer> found = new TreeMap<>();
        days.forEach(day -> found.merge(day, 1, Integer::sum));
        double interval = days.stream().allMatch(day -> day == Math.rint(day)) ? 1 : 0;
        return new Cohort(
                celsius,
                started,
                found.entrySet().stream()
                        .map(one -> new Inspection(one.getKey(), interval, one.getKey(), one.getValue()))
                        .toList());
    }

    public int finished() {
        return inspections.stream().mapToInt(Inspection::finished).sum();
    }

    private double mean(ToDoubleFunction<Inspection> value) {
        return inspections.stream()
                        .mapToDouble(one -> one.finished() * value.applyAsDouble(one))
                        .sum()
                / finished();
    }

    /** Of those that finished; NaN if none did. */
    public double meanDays() {
        return mean(Inspection::days);
    }

    /** The day of the inspection by which half of those that finished had done so; NaN if none did. */
    public double medianDay() {
        int sum = 0;
        for (Inspection one : inspections) {
            sum += one.finished();
            if (sum > 0 && 2 * sum >= finished()) {
                return one.day();
            }
        }
        return Double.NaN;
    }

    /** The squared coefficient of variation of their times, less Sheppard's correction for the grouping into inspections. */
    public double relativeVariance() {
        double mean = meanDays();
        double variance = mean(one -> (one.days() - mean) * (one.days() - mean)) * finished() / (finished() - 1);
        return (variance - mean(one -> one.interval() * one.interval()) / 12) / (mean * mean);
    }
}
