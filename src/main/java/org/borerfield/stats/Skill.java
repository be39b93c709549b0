package org.borerfield.stats;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How a model's predictions compare with a naive forecast of the same values.
 *
 * @param values those that were predicted by both
 * @param error the root mean square of the model's errors, in the values' unit
 * @param naiveError the same for the naive forecast
 */
public record Skill(int values, double error, double naiveError) {
    /** Places where any of the three is NaN are left out. */
    public static Skill of(double[] observed, double[] predicted, double[] naive) {
        int[] known = IntStream.range(0, observed.length)
                .filter(i -> !Double.isNaN(observed[i] + predicted[i] + naive[i]))
                .toArray();
        return new Skill(known.length, error(known, observed, predicted), error(known, observed, naive));
    }

    /** Against the mean of the observed values themselves. The score is then the share of their variance that is explained. */
    public static Skill againstMean(double[] observed, double[] predicted) {
        double[] mean = new double[observed.length];
        Arrays.fill(
                mean,
                IntStream.range(0, observed.length)
                        .filter(i -> !Double.isNaN(observed[i] + predicted[i]))
                        .mapToDouble(i -> observed[i])
                        .average()
                        .orElse(Double.NaN));
        return of(observed, predicted, mean);
    }

    private static double error(int[] places, double[] observed, double[] predicted) {
        return Math.sqrt(Arrays.stream(places)
                .mapToDouble(i -> (predicted[i] - observed[i]) * (predicted[i] - observed[i]))
                .average()
                .orElse(Double.NaN));
    }

    /** 1 for a perfect model, 0 for one as good as the naive forecast, and below 0 for a worse one. */
    public double score() {
        return 1 - error * error / (naiveError * naiveError);
    }

    public boolean beatsNaive() {
        return error < naiveError;
    }
}
