package org.borerfield.stats.dispersion;

import java.util.Optional;
import org.borerfield.stats.ChiSquare;
import org.borerfield.stats.Counts;
import org.borerfield.stats.Figure;

/** Indices of how evenly counts are spread over the sampling units. */
public record Dispersion(Counts counts) {
    private static final String EMPTY = "every count is 0";

    public enum Pattern {
        REGULAR,
        RANDOM,
        AGGREGATED
    }

    public Dispersion {
        if (counts.min() < 0) {
            throw new IllegalArgumentException("a count cannot be negative");
        }
    }

    /** 1 for a random spread, more for a clumped one. */
    public Figure varianceToMean() {
        return counts.variance()
                .then(variance -> Figure.unless(counts.mean() == 0, EMPTY, () -> variance / counts.mean()));
    }

    public Figure davidMoore() {
        // Rounding must not put a variance that equals the mean to one side of it.
        return varianceToMean().map(ratio -> Math.abs(ratio - 1) < 1e-12 ? 0 : ratio - 1);
    }

    public Figure lexis() {
        return varianceToMean().map(Math::sqrt);
    }

    /** sqrt(variance - mean) / mean; some books give 100 times this. */
    public Figure charlier() {
        return davidMoore()
                .then(excess -> Figure.unless(
                        excess < 0, "the variance is below the mean", () -> Math.sqrt(excess / counts.mean())));
    }

    /** How many times likelier than chance it is that two insects share a unit. */
    public Figure morisita() {
        double total = counts.total();
        return varianceToMean()
                .then(unused -> !counts.areWholeNumbers()
                        ? Figure.undefined(CountFit.NOT_WHOLE)
                        : Figure.unless(
                                total < 2,
                                "only one individual was found",
                                () -> (double) counts.size() * counts.sum(x -> x * (x - 1)) / (total * (total - 1))));
    }

    /** Lloyd's mean crowding: the others that an insect shares its unit with. */
    public Figure meanCrowding() {
        return davidMoore().map(excess -> counts.mean() + excess);
    }

    /** Lloyd's patchiness: mean crowding over the mean. */
    public Figure patchiness() {
        return meanCrowding().map(crowding -> crowding / counts.mean());
    }

    /** The negative binomial's k from the mean and variance. */
    public Figure momentK() {
        return davidMoore()
                .then(excess -> Figure.unless(excess <= 0, CountFit.NOT_CLUMPED, () -> counts.mean() / excess));
    }

    /** The index of dispersion, (n - 1) variance / mean, which is chi-square for a random spread. */
    public ChiSquare test() {
        return new ChiSquare(varianceToMean().map(ratio -> ratio * (double) (counts.size() - 1)), counts.size() - 1, 0);
    }

    /** The two-sided probability of that test. */
    public Figure p() {
        return test().p().map(upper -> 2 * Math.min(upper, 1 - upper));
    }

    /** What that test says at the 5% level; empty where it is undefined. */
    public Optional<Pattern> pattern() {
        Figure upper = test().p();
        return upper.isDefined()
                ? Optional.of(
                        upper.value() < 0.025
                                ? Pattern.AGGREGATED
                                : upper.value() > 0.975 ? Pattern.REGULAR : Pattern.RANDOM)
                : Optional.empty();
    }
}
