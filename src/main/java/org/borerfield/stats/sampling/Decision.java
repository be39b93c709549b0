package org.borerfield.stats.sampling;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.borerfield.stats.Probabilities;

/**
 * The question that a sampling plan settles: is the mean count a plant below or above a threshold?
 *
 * @param lower a mean at which treating is clearly needless
 * @param upper a mean at which treating is clearly needed
 * @param alpha the risk allowed of treating at the lower mean
 * @param beta the risk allowed of not treating at the upper mean
 * @param k the negative binomial's k for counts on plants; infinite for a random spread
 */
public record Decision(double lower, double upper, double alpha, double beta, double k) {
    public Decision {
        if (!(lower > 0 && upper > lower && alpha > 0 && alpha < 0.5 && beta > 0 && beta < 0.5 && k > 0)) {
            throw new IllegalArgumentException(
                    "a decision needs 0 < lower < upper, risks between 0 and 0.5, and k above 0");
        }
    }

    /** With the two means a quarter below and above the threshold, and both risks at 10%. */
    public static Decision around(double threshold, double k) {
        return new Decision(0.75 * threshold, 1.25 * threshold, 0.1, 0.1, k);
    }

    public double threshold() {
        return (lower + upper) / 2;
    }

    public double variance(double mean) {
        return mean + mean * mean / k;
    }

    /** The share of plants with at least one insect, at that mean. */
    public double infested(double mean) {
        return -StrictMath.expm1(Probabilities.logNegativeBinomial(0, mean, k));
    }

    /** The normal deviate exceeded with that risk. */
    static double z(double risk) {
        return new NormalDistribution(null, 0, 1).inverseCumulativeProbability(1 - risk);
    }
}
