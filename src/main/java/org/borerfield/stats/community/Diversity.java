package org.borerfield.stats.community;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.borerfield.stats.Figure;

/** The diversity of one site. Logarithms are natural. */
public final class Diversity {
    private static final String EMPTY = "nothing was found";

    private final double[] counts;
    private final double total;

    /** From the abundance of each species. */
    public Diversity(double... abundances) {
        counts = Arrays.stream(abundances).filter(count -> count > 0).toArray();
        total = Arrays.stream(counts).sum();
    }

    public int richness() {
        return counts.length;
    }

    public double individuals() {
        return total;
    }

    public Figure shannon() {
        return overShares(p -> -p * StrictMath.log(p));
    }

    /** 1 - sum of p²: the chance that two insects, drawn with replacement, differ in species. */
    public Figure giniSimpson() {
        return overShares(p -> p * p).map(sum -> 1 - sum);
    }

    /** The same chance without replacement: 1 - sum of n(n - 1) / N(N - 1). */
    public Figure giniSimpsonUnbiased() {
        return ofIndividuals(() ->
                1 - Arrays.stream(counts).map(n -> n * (n - 1)).sum() / (total * (total - 1)));
    }

    /** (S - 1) / ln N. */
    public Figure margalef() {
        return ofIndividuals(() -> (richness() - 1) / StrictMath.log(total));
    }

    /** H / ln S. */
    public Figure pielou() {
        return shannon()
                .then(h -> Figure.unless(
                        richness() < 2, "there is only one species", () -> h / StrictMath.log(richness())));
    }

    private Figure overShares(DoubleUnaryOperator term) {
        return Figure.unless(
                total == 0,
                EMPTY,
                () -> Arrays.stream(counts)
                        .map(n -> term.applyAsDouble(n / total))
                        .sum());
    }

    private Figure ofIndividuals(DoubleSupplier index) {
        if (Arrays.stream(counts).anyMatch(n -> n % 1 != 0)) {
            return Figure.undefined("the abundances are not whole individuals");
        }
        return Figure.unless(total < 2, total == 0 ? EMPTY : "only one individual was found", index);
    }
}
