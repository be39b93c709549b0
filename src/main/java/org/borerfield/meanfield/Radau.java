package org.borerfield.meanfield;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.jspecify.annotations.Nullable;

/** Steps of the three-stage Radau IIA method (order 5, L-stable), for stiff stretches: commons-math3 has no such method. */
final class Radau {
    private static final double ROOT = Math.sqrt(6);
    private static final double[] NODES = {(4 - ROOT) / 10, (4 + ROOT) / 10, 1};
    private static final double[][] WEIGHTS = {
        {(88 - 7 * ROOT) / 360, (296 - 169 * ROOT) / 1800, (-2 + 3 * ROOT) / 225},
        {(296 + 169 * ROOT) / 1800, (88 + 7 * ROOT) / 360, (-2 - 3 * ROOT) / 225},
        {(16 - ROOT) / 36, (16 + ROOT) / 36, 1.0 / 9}
    };
    private static final double CONVERGED = 1e-11;
    private static final int MOST_ITERATIONS = 20;

    private Radau() {}

    /** The point one step on, or null if Newton's method finds none. */
    static double @Nullable [] step(LogScale equations, double time, double[] point, double step) {
        int size = point.length;
        DecompositionSolver newton = newtonMatrix(equations.jacobian(time, point), step);
        double[][] gains = new double[3][size];
        double[][] stages = {point.clone(), point.clone(), point.clone()};
        double[][] rates = new double[3][size];
        double[] residual = new double[3 * size];
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS && newton.isNonSingular(); iteration++) {
            for (int s = 0; s < 3; s++) {
                equations.computeDerivatives(time + NODES[s] * step, stages[s], rates[s]);
            }
            for (int s = 0; s < 3; s++) {
                double[] w = WEIGHTS[s];
                for (int i = 0; i < size; i++) {
                    residual[s * size + i] =
                            step * (w[0] * rates[0][i] + w[1] * rates[1][i] + w[2] * rates[2][i]) - gains[s][i];
                }
            }
            RealVector correction = newton.solve(new ArrayRealVector(residual, false));
            double largest = 0;
            for (int s = 0; s < 3; s++) {
                for (int i = 0; i < size; i++) {
                    double change = correction.getEntry(s * size + i);
                    gains[s][i] += change;
                    stages[s][i] = point[i] + gains[s][i];
                    largest = Math.max(largest, Math.abs(change) / equations.scale(i, stages[s][i]));
                }
            }
            if (largest < CONVERGED) {
                return stages[2];
            } else if (iteration > 1 && !(largest < before)) {
                return null;
            }
            before = largest;
        }
        return null;
    }

    private static DecompositionSolver newtonMatrix(double[][] jacobian, double step) {
        int size = jacobian.length;
        double[][] matrix = new double[3 * size][3 * size];
        for (int row = 0; row < 3 * size; row++) {
            for (int column = 0; column < 3 * size; column++) {
                matrix[row][column] = (row == column ? 1 : 0)
                        - step * WEIGHTS[row / size][column / size] * jacobian[row % size][column % size];
            }
        }
        return new LUDecomposition(new Array2DRowRealMatrix(matrix, false), Double.MIN_NORMAL).getSolver();
    }

    /** A point inside a step that has passed its error test. Interpolation would be poor for the stiff densities. */
    static double[] inside(LogScale equations, double time, double[] point, double step) {
        double[] end = step(equations, time, point, step);
        if (end != null) {
            return end;
        } else if (time + step / 2 == time) {
            return point;
        }
        return inside(equations, time + step / 2, inside(equations, time, point, step / 2), step / 2);
    }
}
