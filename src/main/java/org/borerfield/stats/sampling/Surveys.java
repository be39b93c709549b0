package org.borerfield.stats.sampling;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.borerfield.stats.Estimate;
import org.borerfield.stats.Figure;

/** Population size and density from quadrats, transects and marked insects. */
public final class Surveys {
    private static final String NONE_RECAPTURED = "no marked insect was recaptured";

    private Surveys() {}

    /**
     * The total count over the total effort, such as the area of quadrats or the length of transects. The interval
     * comes from how much the units differ.
     */
    public static Estimate density(double[] counts, double[] effort) {
        double total = Arrays.stream(effort).sum();
        if (total == 0) {
            return Estimate.undefined("nothing was searched");
        }
        double density = Arrays.stream(counts).sum() / total;
        int n = counts.length;
        double squares = IntStream.range(0, n)
                .mapToDouble(i -> Math.pow(counts[i] - density * effort[i], 2))
                .sum();
        Figure error = density == 0
                ? Figure.undefined("every count is 0")
                : Figure.unless(
                        n < 2, "there is only one sampling unit", () -> Math.sqrt(squares * n / (n - 1)) / total);
        return Estimate.student(density, error, n - 1L).map(value -> Math.max(0, value));
    }

    /** The Lincoln-Petersen estimate M C / R. */
    public static Figure lincoln(double marked, double caught, double recaptured) {
        return Figure.unless(recaptured == 0, NONE_RECAPTURED, () -> marked * caught / recaptured);
    }

    /** Chapman's nearly unbiased form, with a log-normal interval for the number never seen. */
    public static Estimate chapman(double marked, double caught, double recaptured) {
        if (recaptured == 0) {
            return Estimate.undefined(NONE_RECAPTURED);
        }
        double size = (marked + 1) * (caught + 1) / (recaptured + 1) - 1;
        double variance =
                (size + 1) * (marked - recaptured) * (caught - recaptured) / ((recaptured + 1) * (recaptured + 2));
        if (variance == 0) {
            return Estimate.withoutInterval(Figure.of(size), "every insect of one sample was in the other too");
        }
        double seen = marked + caught - recaptured;
        double unseen = size - seen;
        double factor = StrictMath.exp(Estimate.Z * Math.sqrt(StrictMath.log1p(variance / (unseen * unseen))));
        return new Estimate(Figure.of(size), Figure.of(seen + unseen / factor), Figure.of(seen + unseen * factor));
    }

    /**
     * Schnabel's estimate over several occasions, with the exact Poisson interval of the recaptures.
     *
     * @param marked the marked insects at large just before each occasion
     */
    public static Estimate schnabel(double[] marked, double[] caught, double[] recaptured) {
        double all = Arrays.stream(recaptured).sum();
        if (all == 0) {
            return Estimate.undefined(NONE_RECAPTURED);
        }
        double chances = IntStream.range(0, marked.length)
                .mapToDouble(i -> marked[i] * caught[i])
                .sum();
        return new Estimate(
                Figure.of(chances / all),
                Figure.of(chances / new GammaDistribution(null, all + 1, 1).inverseCumulativeProbability(0.975)),
                Figure.of(chances / new GammaDistribution(null, all, 1).inverseCumulativeProbability(0.025)));
    }
}
