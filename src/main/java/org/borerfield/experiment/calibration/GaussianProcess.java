package org.borerfield.experiment.calibration;

import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Predicts several noisy outputs between the points where they are known, by a Gaussian process with Matérn's 3/2
 * covariance. The outputs share a length for each axis, and the share of their variance that is noise.
 */
final class GaussianProcess {
    private static final double SHORTEST = 0.15;
    private static final double LONGEST = 40;
    private static final double LEAST_NOISE = 1e-6;

    private final double[][] points;
    private final double[][] outputs;
    /** The length along each axis, and last the noise. */
    private final double[] scales;

    private final double[] means;
    private final DecompositionSolver solver;
    /** By point, then output. */
    private final double[][] weights;

    private final double logLikelihood;

    private GaussianProcess(double[][] points, double[][] outputs, double[] scales) {
        this.points = points;
        this.outputs = outputs;
        this.scales = scales;
        int size = points.length;
        double[][] covariance = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                covariance[i][j] = correlation(points[i], points[j]);
                covariance[j][i] = covariance[i][j];
            }
            covariance[i][i] = 1 + scales[scales.length - 1];
        }
        CholeskyDecomposition root = new CholeskyDecomposition(new Array2DRowRealMatrix(covariance, false), 1e-9, 0);
        solver = root.getSolver();
        RealMatrix centred = new Array2DRowRealMatrix(outputs);
        means = new double[centred.getColumnDimension()];
        for (int output = 0; output < means.length; output++) {
            means[output] = StatUtils.mean(centred.getColumn(output));
            centred.setColumnVector(output, centred.getColumnVector(output).mapSubtract(means[output]));
        }
        RealMatrix solved = solver.solve(centred);
        weights = solved.getData();
        double squares = 1e-300;
        for (int output = 0; output < means.length; output++) {
            squares += centred.getColumnVector(output).dotProduct(solved.getColumnVector(output));
        }
        double likelihood = -size / 2.0 * StrictMath.log(squares);
        for (int i = 0; i < size; i++) {
            likelihood -= StrictMath.log(root.getLT().getEntry(i, i));
        }
        logLikelihood = likelihood;
    }

    /** Halves or doubles each scale in turn for as long as that makes the outputs likelier, from those of an earlier fit if there is one. */
    static GaussianProcess fit(double[][] points, double[][] outputs, @Nullable GaussianProcess earlier) {
        int axes = points[0].length;
        double[] first = IntStream.rangeClosed(0, axes)
                .mapToDouble(axis -> axis < axes ? Math.sqrt(axes) : 0.05)
                .toArray();
        GaussianProcess best = new GaussianProcess(points, outputs, earlier == null ? first : earlier.scales);
        for (int axis = 0; axis <= axes; axis++) {
            GaussianProcess shorter = best.rescaled(axis, 0.5);
            best = shorter.logLikelihood > best.logLikelihood ? shorter : best.rescaled(axis, 2);
        }
        return best;
    }

    private GaussianProcess rescaled(int axis, double factor) {
        double[] changed = scales.clone();
        changed[axis] *= factor;
        if (changed[axis] > LONGEST || changed[axis] < (axis == scales.length - 1 ? LEAST_NOISE : SHORTEST)) {
            return this;
        }
        GaussianProcess next = new GaussianProcess(points, outputs, changed);
        return next.logLikelihood > logLikelihood + 0.1 ? next.rescaled(axis, factor) : this;
    }

    private double correlation(double[] one, double[] other) {
        double squares = 0;
        for (int axis = 0; axis < one.length; axis++) {
            double gap = (one[axis] - other[axis]) / scales[axis];
            squares += gap * gap;
        }
        double distance = Math.sqrt(3 * squares);
        return (1 + distance) * FastMath.exp(-distance);
    }

    double[] predict(double[] point) {
        double[] predicted = means.clone();
        for (int i = 0; i < points.length; i++) {
            double correlation = correlation(point, points[i]);
            for (int output = 0; output < predicted.length; output++) {
                predicted[output] += correlation * weights[i][output];
            }
        }
        return predicted;
    }

    /** The mean square by which it misses the outputs of its last few points, when each is left out in turn. */
    double error(int last) {
        RealMatrix inverse = solver.getInverse();
        return IntStream.range(points.length - last, points.length)
                .mapToDouble(i ->
                        StatUtils.sumSq(weights[i]) / means.length / inverse.getEntry(i, i) / inverse.getEntry(i, i))
                .average()
                .orElseThrow();
    }
}
