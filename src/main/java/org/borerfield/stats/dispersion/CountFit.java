package org.borerfield.stats.dispersion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.borerfield.stats.ChiSquare;
import org.borerfield.stats.Counts;
import org.borerfield.stats.Estimate;
import org.borerfield.stats.Figure;
import org.borerfield.stats.Probabilities;

/** A Poisson or negative binomial distribution fitted to counts by maximum likelihood. */
public final class CountFit {
    static final String NOT_WHOLE = "the values are not whole counts";
    static final String NOT_CLUMPED = "the variance is not above the mean";

    private static final int MAX_COUNT = 1_000_000;
    /** Beyond this k no sample could tell the distribution from the Poisson. */
    private static final double MAX_K = 1e7;
    /** Classes are joined until they expect this many units. */
    private static final double LEAST_EXPECTED = 5;

    private final Counts counts;
    private final double k;
    private final String because;

    private CountFit(Counts counts, double k, String because) {
        this.counts = counts;
        this.k = k;
        this.because = because;
    }

    public static CountFit poisson(Counts counts) {
        return new CountFit(counts, Double.POSITIVE_INFINITY, obstacle(List.of(counts)));
    }

    public static CountFit negativeBinomial(Counts counts) {
        Figure k = commonK(List.of(counts));
        return new CountFit(counts, k.orElse(1), k.because());
    }

    private static String obstacle(List<Counts> samples) {
        if (!samples.stream().allMatch(Counts::areWholeNumbers)) {
            return NOT_WHOLE;
        } else if (samples.stream().allMatch(counts -> counts.size() < 2)) {
            return "there is only one sampling unit";
        } else if (samples.stream().allMatch(counts -> counts.max() == 0)) {
            return "every count is 0";
        }
        return samples.stream().anyMatch(counts -> counts.max() > MAX_COUNT)
                ? "a count is beyond the limit of 1,000,000"
                : "";
    }

    /** The maximum-likelihood k that several samples share, each with its own mean. */
    public static Figure commonK(List<Counts> samples) {
        String obstacle = obstacle(samples);
        if (!obstacle.isEmpty()) {
            return Figure.undefined(obstacle);
        }
        double[] above = unitsAbove(samples);
        DoubleUnaryOperator score = logK -> {
            double k = StrictMath.exp(logK);
            return k
                    * (IntStream.range(0, above.length)
                                    .mapToDouble(j -> above[j] / (k + j))
                                    .sum()
                            - samples.stream()
                                    .mapToDouble(counts -> (double) counts.size() * StrictMath.log1p(counts.mean() / k))
                                    .sum());
        };
        // The likelihood has a peak only if the variance, with n as its divisor, exceeds the mean.
        double excess = samples.stream()
                .mapToDouble(counts -> counts.sum(x -> (x - counts.mean()) * (x - counts.mean()) - x))
                .sum();
        if (excess <= 1e-9 || score.applyAsDouble(StrictMath.log(MAX_K)) >= 0) {
            boolean barely = samples.size() == 1
                    && new Dispersion(samples.get(0)).davidMoore().orElse(0) > 1e-9;
            return Figure.undefined(barely ? "the variance is too little above the mean" : NOT_CLUMPED);
        }
        return Figure.of(StrictMath.exp(
                new BrentSolver(1e-12, 1e-12, 0).solve(1000, score::applyAsDouble, -60, StrictMath.log(MAX_K))));
    }

    /** For each j, the number of units with more than j insects. */
    private static double[] unitsAbove(List<Counts> samples) {
        double[] above =
                new double[(int) samples.stream().mapToDouble(Counts::max).max().orElseThrow()];
        for (Counts counts : samples) {
            Arrays.stream(counts.values())
                    .filter(x -> x > 0)
                    .forEach(x -> above[(int) x - 1] += (double) counts.frequency(x));
        }
        for (int j = above.length - 2; j >= 0; j--) {
            above[j] += above[j + 1];
        }
        return above;
    }

    public boolean isDefined() {
        return because.isEmpty();
    }

    /** The negative binomial's k, with an interval from the curvature of the likelihood in ln k. */
    public Estimate k() {
        if (!isDefined() || Double.isInfinite(k)) {
            return Estimate.undefined(isDefined() ? "the Poisson has no k" : because);
        }
        double[] above = unitsAbove(List.of(counts));
        double information = IntStream.range(0, above.length)
                        .mapToDouble(j -> above[j] / ((k + j) * (k + j)))
                        .sum()
                - counts.total() / (k * (k + counts.mean()));
        double spread = Estimate.Z / (k * Math.sqrt(information));
        return spread < 10
                ? new Estimate(
                        Figure.of(k), Figure.of(k * StrictMath.exp(-spread)), Figure.of(k * StrictMath.exp(spread)))
                : Estimate.withoutInterval(Figure.of(k), "the counts are too near to random to bound k");
    }

    /** The number of units expected to hold that count. */
    public Figure expected(int count) {
        return Figure.unless(
                !isDefined(),
                because,
                () -> (double) counts.size() * Probabilities.negativeBinomial(count, counts.mean(), k));
    }

    public Figure aic() {
        return Figure.unless(
                !isDefined(),
                because,
                () -> 2 * parameters()
                        - 2 * counts.sum(x -> Probabilities.logNegativeBinomial((int) x, counts.mean(), k)));
    }

    private int parameters() {
        return Double.isInfinite(k) ? 1 : 2;
    }

    /** The test of fit, with classes joined from 0 upwards until each, and the tail, expects at least 5 units. */
    public ChiSquare test() {
        if (!isDefined()) {
            return ChiSquare.undefined(because);
        }
        List<double[]> classes = new ArrayList<>();
        double[] open = new double[2];
        double[] rest = {(double) counts.size(), (double) counts.size()};
        for (int count = 0; count <= 2 * MAX_COUNT && rest[1] - open[1] >= LEAST_EXPECTED; count++) {
            if (open[1] >= LEAST_EXPECTED) {
                classes.add(open);
                rest[0] -= open[0];
                rest[1] -= open[1];
                open = new double[2];
            }
            open[0] += (double) counts.frequency(count);
            open[1] += expected(count).value();
        }
        classes.add(rest);
        if (classes.size() < parameters() + 2) {
            return ChiSquare.undefined("too few classes expect 5 units or more");
        }
        return ChiSquare.fit(
                classes.stream().mapToDouble(c -> c[0]).toArray(),
                classes.stream().mapToDouble(c -> c[1]).toArray(),
                parameters());
    }
}
