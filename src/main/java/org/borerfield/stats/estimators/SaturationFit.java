package org.borerfield.stats.estimators;

import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.borerfield.io.BadInputException;

/**
 * The rate {@code U} and saturation {@code M'} of one species alone, by Otieno's regression of time on two logarithms
 * (2001, eq. 5.2.7).
 *
 * @param saturation infinite for an exactly logistic curve. The model takes it only if it is above the capacity; a
 *     negative one means that growth slows earlier than the logistic
 * @param rSquared measured from the origin, since the regression has no intercept
 */
public record SaturationFit(double rate, double saturation, double rSquared) {
    /** From a growth curve; its first row is the start, and the capacity is known beforehand. */
    public static SaturationFit of(double[] times, double[] densities, double capacity) {
        Require.rows("The saturation regression", 4, times, densities);
        Require.rising("The times", times);
        Require.positive("The capacity", capacity);
        Require.each("Each density", "above 0 and below the capacity", m -> m > 0 && m < capacity, densities);
        double[] elapsed = new double[times.length - 1];
        double[][] terms = new double[elapsed.length][];
        for (int i = 1; i < times.length; i++) {
            elapsed[i - 1] = times[i] - times[0];
            double room = StrictMath.log((capacity - densities[i]) / (capacity - densities[0]));
            terms[i - 1] = new double[] {StrictMath.log(densities[i] / densities[0]) - room, room};
        }
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression(1e-12);
        regression.setNoIntercept(true);
        regression.newSampleData(elapsed, terms);
        try {
            double[] b = regression.estimateRegressionParameters();
            double share = b[1] / b[0];
            return new SaturationFit(
                    1 / b[0],
                    Math.abs(share) < 1e-9 ? Double.POSITIVE_INFINITY : capacity / share,
                    regression.calculateRSquared());
        } catch (SingularMatrixException e) {
            throw new BadInputException("The saturation regression needs at least three different densities.", e);
        }
    }
}
