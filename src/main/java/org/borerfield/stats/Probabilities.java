package org.borerfield.stats;

import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Gamma;

/** The Poisson and negative binomial distributions. An infinite {@code k} gives the Poisson. */
public final class Probabilities {
    private Probabilities() {}

    public static double poisson(int count, double mean) {
        return negativeBinomial(count, mean, Double.POSITIVE_INFINITY);
    }

    /** The chance of exactly that count, where the variance is {@code mean + mean² / k}. */
    public static double negativeBinomial(int count, double mean, double k) {
        return StrictMath.exp(logNegativeBinomial(count, mean, k));
    }

    public static double logNegativeBinomial(int count, double mean, double k) {
        if (count == 0) {
            return Double.isInfinite(k) ? -mean : -k * StrictMath.log1p(mean / k);
        } else if (Double.isInfinite(k)) {
            return count * StrictMath.log(mean) - mean - Gamma.logGamma(count + 1.0);
        }
        return -Beta.logBeta(k, count)
                - StrictMath.log(count)
                - k * StrictMath.log1p(mean / k)
                + count * StrictMath.log(mean / (mean + k));
    }

    /** The chance of a count below that one. */
    public static double fewerThan(int count, double mean, double k) {
        if (count == 0 || mean == 0) {
            return count == 0 ? 0 : 1;
        }
        return Double.isInfinite(k)
                ? Gamma.regularizedGammaQ(count, mean)
                : Beta.regularizedBeta(k / (k + mean), k, count);
    }

    /** The chance that the last of that many successes comes on exactly that trial (Pascal's form). */
    public static double successOnTrial(int successes, int trial, double chance) {
        return trial < successes
                ? 0
                : negativeBinomial(trial - successes, successes * (1 - chance) / chance, successes);
    }

    /** The standard deviation of the number of trials to that many successes: sqrt(k q) / p. */
    public static double trialsDeviation(int successes, double chance) {
        return Math.sqrt(successes * (1 - chance)) / chance;
    }
}
