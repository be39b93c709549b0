package org.borerfield.stats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** A sample, such as larvae on each plant, held as each value with how often it occurs. Immutable. */
public final class Counts {
    private final double[] values;
    private final long[] frequencies;
    private final long size;
    private final double mean;

    private Counts(Map<Double, Long> tally) {
        values = tally.keySet().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        frequencies = Arrays.stream(values)
                .mapToLong(value -> tally.getOrDefault(value, 0L))
                .toArray();
        size = Arrays.stream(frequencies).sum();
        if (size == 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a sample needs at least one value, and only finite ones");
        }
        mean = values.length == 1 ? values[0] : sum(x -> x) / (double) size;
    }

    public static Counts of(double... values) {
        double[] once = new double[values.length];
        Arrays.fill(once, 1);
        return of(values, once);
    }

    /** From a frequency table: each value with the whole number of units that had it. */
    public static Counts of(double[] values, double[] frequencies) {
        Map<Double, Long> tally = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            if (frequencies[i] < 0 || frequencies[i] % 1 != 0) {
                throw new IllegalArgumentException("a frequency must be a whole number, 0 or more: " + frequencies[i]);
            } else if (frequencies[i] > 0) {
                tally.merge(values[i] + 0.0, (long) frequencies[i], Long::sum);
            }
        }
        return new Counts(tally);
    }

    /** The number of units. */
    public long size() {
        return size;
    }

    /** The different values, rising. */
    public double[] values() {
        return values.clone();
    }

    public long frequency(double value) {
        int index = Arrays.binarySearch(values, value);
        return index < 0 ? 0 : frequencies[index];
    }

    /** The sum of a function over every unit. */
    public double sum(DoubleUnaryOperator function) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> (double) frequencies[i] * function.applyAsDouble(values[i]))
                .sum();
    }

    public double total() {
        return sum(x -> x);
    }

    public boolean areWholeNumbers() {
        return min() >= 0 && Arrays.stream(values).allMatch(value -> value % 1 == 0);
    }

    public double min() {
        return values[0];
    }

    public double max() {
        return values[values.length - 1];
    }

    public double mean() {
        return mean;
    }

    /** With n - 1 as the divisor. */
    public Figure variance() {
        return Figure.unless(
                size < 2,
                "there is only one sampling unit",
                () -> sum(x -> (x - mean) * (x - mean)) / (double) (size - 1));
    }

    public Figure standardDeviation() {
        return variance().map(Math::sqrt);
    }

    public Figure standardError() {
        return variance().map(variance -> Math.sqrt(variance / (double) size));
    }

    public Estimate meanWithInterval() {
        return Estimate.student(mean, standardError(), size - 1);
    }

    public double median() {
        return quantile(0.5);
    }

    public double midrange() {
        return (min() + max()) / 2;
    }

    /** The value at position (n + 1) p, between neighbours in proportion: R's type 6. */
    public double quantile(double p) {
        double position = Math.max(1, Math.min((double) size, (double) (size + 1) * p));
        double below = ranked((long) position);
        return below + position % 1 * (ranked((long) position + 1) - below);
    }

    private double ranked(long rank) {
        long passed = 0;
        for (int i = 0; i < values.length; i++) {
            passed += frequencies[i];
            if (passed >= rank) {
                return values[i];
            }
        }
        return max();
    }

    /** The commonest values; none if no value repeats. */
    public List<Double> modes() {
        long most = Arrays.stream(frequencies).max().orElseThrow();
        return IntStream.range(0, values.length)
                .filter(i -> most > 1 && frequencies[i] == most)
                .mapToObj(i -> values[i])
                .toList();
    }

    public double interquartileRange() {
        return quantile(0.75) - quantile(0.25);
    }

    public double lowerFence() {
        return quantile(0.25) - 1.5 * interquartileRange();
    }

    public double upperFence() {
        return quantile(0.75) + 1.5 * interquartileRange();
    }

    /** The number of units beyond the fences. */
    public long outliers() {
        double low = lowerFence();
        double high = upperFence();
        return Math.round(sum(x -> x < low || x > high ? 1 : 0));
    }

    /** The share of units with a value above 0. */
    public Estimate occupied() {
        return Estimate.share(sum(x -> x > 0 ? 1 : 0), (double) size);
    }
}
