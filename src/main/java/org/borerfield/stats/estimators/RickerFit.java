package org.borerfield.stats.estimators;

import java.util.Arrays;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.borerfield.io.BadInputException;

/**
 * Ricker's model fitted by regressing {@code ln(N' / N)} on {@code N} (Karuku 2002, eq. 2.4.2).
 *
 * @param logAlphaError standard error of {@code ln(alpha)}
 * @param betaError standard error of {@code beta}
 */
public record RickerFit(double alpha, double beta, double logAlphaError, double betaError, double rSquared) {
    /** From the densities of successive generations. */
    public static RickerFit of(double[] densities) {
        Require.rows("The Ricker regression", 4, densities);
        Require.positive("Each density", densities);
        return of(Arrays.copyOf(densities, densities.length - 1), Arrays.copyOfRange(densities, 1, densities.length));
    }

    /** From pairs of a density and that of the next generation. */
    public static RickerFit of(double[] parents, double[] offspring) {
        Require.rows("The Ricker regression", 3, parents, offspring);
        Require.positive("Each density", parents);
        Require.positive("Each density of the next generation", offspring);
        SimpleRegression line = new SimpleRegression();
        for (int i = 0; i < parents.length; i++) {
            line.addData(parents[i], StrictMath.log(offspring[i] / parents[i]));
        }
        if (Double.isNaN(line.getSlope())) {
            throw new BadInputException(
                    "The Ricker regression needs densities that differ, but these are all the same.");
        }
        return new RickerFit(
                StrictMath.exp(line.getIntercept()),
                -line.getSlope(),
                line.getInterceptStdErr(),
                line.getSlopeStdErr(),
                line.getRSquare());
    }
}
