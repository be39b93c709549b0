package org.borerfield.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Gamma;

/**
 * Pearson's chi-square test, with no correction for continuity.
 *
 * @param smallCells how many cells expect fewer than 5, which makes the test rough
 */
public record ChiSquare(Figure statistic, long degreesOfFreedom, int smallCells) {
    public static ChiSquare undefined(String because) {
        return new ChiSquare(Figure.undefined(because), 0, 0);
    }

    /**
     * Tests counts against expected counts or ratios, which are scaled to the same total.
     *
     * @param fitted how many parameters of the expectation were estimated from these counts
     */
    public static ChiSquare fit(double[] observed, double[] expected, int fitted) {
        double total = Arrays.stream(observed).sum();
        double scale = total / Arrays.stream(expected).sum();
        if (total == 0) {
            return undefined("every count is 0");
        } else if (Arrays.stream(expected).anyMatch(value -> value <= 0)) {
            return undefined("a class is expected to be empty; join it to its neighbour");
        } else if (observed.length - 1 - fitted < 1) {
            return undefined("too few classes leave no degree of freedom");
        }
        return of(
                observed, Arrays.stream(expected).map(value -> value * scale).toArray(), observed.length - 1L - fitted);
    }

    /** Tests whether rows and columns are independent. Empty rows and columns are left out. */
    public static ChiSquare contingency(double[][] table) {
        double[][] expected = expected(table);
        long rows =
                Arrays.stream(table).filter(row -> Arrays.stream(row).sum() > 0).count();
        long columns =
                Arrays.stream(columnTotals(table)).filter(total -> total > 0).count();
        if (rows < 2 || columns < 2) {
            return undefined("fewer than two rows or two columns hold any count");
        }
        return of(flat(table), flat(expected), (rows - 1) * (columns - 1));
    }

    /** What each cell would hold if rows and columns were independent. */
    public static double[][] expected(double[][] table) {
        double[] columns = columnTotals(table);
        double total = Arrays.stream(columns).sum();
        return Arrays.stream(table)
                .mapToDouble(row -> total == 0 ? 0 : Arrays.stream(row).sum() / total)
                .mapToObj(share ->
                        Arrays.stream(columns).map(column -> column * share).toArray())
                .toArray(double[][]::new);
    }

    private static double[] columnTotals(double[][] table) {
        return IntStream.range(0, table[0].length)
                .mapToDouble(
                        c -> Arrays.stream(table).mapToDouble(row -> row[c]).sum())
                .toArray();
    }

    private static double[] flat(double[][] table) {
        return Arrays.stream(table).flatMapToDouble(Arrays::stream).toArray();
    }

    private static ChiSquare of(double[] observed, double[] expected, long degreesOfFreedom) {
        double sum = IntStream.range(0, observed.length)
                .filter(i -> expected[i] > 0)
                .mapToDouble(i -> (observed[i] - expected[i]) * (observed[i] - expected[i]) / expected[i])
                .sum();
        return new ChiSquare(Figure.of(sum), degreesOfFreedom, (int)
                Arrays.stream(expected).filter(e -> e > 0 && e < 5 - 1e-9).count());
    }

    /** The value that chance alone exceeds with that probability. */
    public static double critical(long degreesOfFreedom, double probability) {
        return new ChiSquaredDistribution(null, (double) degreesOfFreedom)
                .inverseCumulativeProbability(1 - probability);
    }

    /** The chance of a statistic at least as large. */
    public Figure p() {
        return statistic.map(x -> x > 1e4 + 100.0 * (double) degreesOfFreedom
                ? 0
                : Gamma.regularizedGammaQ((double) degreesOfFreedom / 2, x / 2));
    }
}
