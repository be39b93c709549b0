package org.borerfield.experiment.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Quantiles of weighted values. Each is one of the values, so that dates and infinities keep their meaning. */
public final class Quantiles {
    private Quantiles() {}

    /** The first position at which the weights so far reach that share of their total. */
    public static int index(double[] weights, double share) {
        double left = share * Arrays.stream(weights).sum() * (1 - 1e-12);
        int last = 0;
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] > 0) {
                last = i;
                left -= weights[i];
                if (left <= 0) {
                    break;
                }
            }
        }
        return last;
    }

    /** The least value that has that share of the weight at or below it. NaNs are passed over; NaN if no value is left. */
    public static double of(double[] values, double[] weights, double share) {
        List<Integer> order = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]) && weights[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> values[i]))
                .toList();
        return order.isEmpty()
                ? Double.NaN
                : values[
                        order.get(index(
                                order.stream().mapToDouble(i -> weights[i]).toArray(), share))];
    }

    public static double of(double[] values, double share) {
        return of(values, Arrays.stream(values).map(any -> 1).toArray(), share);
    }
}
