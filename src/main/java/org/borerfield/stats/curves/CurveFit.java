package org.borerfield.stats.curves;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.special.Gamma;
import org.borerfield.stats.Estimate;
import org.borerfield.stats.Figure;

/**
 * A curve fitted by maximum likelihood: with normal errors, or with y binomial out of x. Intervals come from the
 * expected information, on the scale of the parameters as they are given.
 */
final class CurveFit {
    /** Keeps a binomial chance off 0 and 1, where one stray insect would make the fit impossible. */
    private static final double EDGE = 1e-9;

    interface Curve {
        double at(double[] parameters, double x);
    }

    /** The replicates at one x, which are all that the likelihood needs. */
    private record Level(double x, double count, double mean, double squares) {}

    private final Curve curve;
    private final boolean binomial;
    private final List<Level> levels = new ArrayList<>();
    private final int size;
    private final double logOrders;
    private final double[] best;

    CurveFit(Curve curve, double[] x, double[] y, boolean binomial, List<double[]> starts) {
        this.curve = curve;
        this.binomial = binomial;
        size = x.length;
        IntStream.range(0, size)
                .boxed()
                .collect(Collectors.groupingBy(i -> x[i], TreeMap::new, Collectors.toList()))
                .forEach((level, rows) -> {
                    double mean = rows.stream().mapToDouble(i -> y[i]).average().orElseThrow();
                    levels.add(new Level(
                            level,
                            rows.size(),
                            mean,
                            rows.stream()
                                    .mapToDouble(i -> (y[i] - mean) * (y[i] - mean))
                                    .sum()));
                });
        logOrders = binomial
                ? IntStream.range(0, size)
                        .mapToDouble(i ->
                                Gamma.logGamma(x[i] + 1) - Gamma.logGamma(y[i] + 1) - Gamma.logGamma(x[i] - y[i] + 1))
                        .sum()
                : 0;
        // A simplex can stall, so the best is set off again.
        best = descend(descend(starts.stream()
                .map(this::descend)
                .min(Comparator.comparingDouble(this::loss))
                .orElseThrow()));
    }

    private double[] descend(double[] start) {
        double[][] lowest = {start};
        double[] lowestLoss = {loss(start)};
        try {
            new SimplexOptimizer(1e-15, 1e-300)
                    .optimize(
                            new MaxEval(600 * start.length),
                            GoalType.MINIMIZE,
                            new InitialGuess(start),
                            new NelderMeadSimplex(start.length, 0.3),
                            new ObjectiveFunction(point -> {
                                double loss = loss(point);
                                if (loss < lowestLoss[0]) {
                                    lowestLoss[0] = loss;
                                    lowest[0] = point.clone();
                                }
                                return loss;
                            }));
            return lowest[0];
        } catch (MathIllegalStateException stillCreeping) {
            // Along a flat valley, which the intervals will show.
            return lowest[0];
        }
    }

    private double chance(double[] parameters, Level level) {
        return Math.max(EDGE, Math.min(1 - EDGE, curve.at(parameters, level.x()) / level.x()));
    }

    /** The negative log-likelihood without its constant, or the sum of squares. */
    private double loss(double[] parameters) {
        double loss = 0;
        for (Level level : levels) {
            if (binomial) {
                double p = chance(parameters, level);
                loss -= level.count()
                        * (level.mean() * StrictMath.log(p) + (level.x() - level.mean()) * StrictMath.log1p(-p));
            } else {
                loss += squares(parameters, level);
            }
        }
        return Double.isNaN(loss) ? Double.POSITIVE_INFINITY : loss;
    }

    private double squares(double[] parameters, Level level) {
        double miss = level.mean() - curve.at(parameters, level.x());
        return level.squares() + level.count() * miss * miss;
    }

    private double binomialVariance(Level level) {
        double p = chance(best, level);
        return level.x() * p * (1 - p);
    }

    double at(double x) {
        return curve.at(best, x);
    }

    Figure aic() {
        double loss = loss(best);
        if (binomial) {
            return Figure.of(2 * (best.length + loss - logOrders));
        }
        double scale = levels.stream()
                .mapToDouble(level -> level.count() * level.mean() * level.mean())
                .sum();
        return Figure.unless(
                loss <= 1e-18 * scale,
                "the curve passes through every point",
                () -> size * (StrictMath.log(2 * Math.PI * loss / size) + 1) + 2 * (best.length + 1));
    }

    /** The residual variance; for a binomial fit, as a multiple of what chance alone would give. */
    Figure scatter() {
        return Figure.unless(
                size <= best.length,
                "there are no more points than parameters",
                () -> levels.stream()
                                .mapToDouble(level -> squares(best, level) / (binomial ? binomialVariance(level) : 1))
                                .sum()
                        / (size - best.length));
    }

    /** A parameter with its interval, unless that would be wider than {@code widest} either way. */
    Estimate parameter(int index, double widest) {
        Figure half = (binomial ? Figure.of(1) : scatter()).then(variance -> {
            double width = (binomial ? Estimate.Z : Estimate.t((long) size - best.length))
                    * Math.sqrt(variance * inverseInformation(index));
            return Figure.unless(!(width <= widest), "these data do not pin it down", () -> width);
        });
        return new Estimate(Figure.of(best[index]), half.map(h -> best[index] - h), half.map(h -> best[index] + h));
    }

    private double inverseInformation(int index) {
        RealMatrix information = MatrixUtils.createRealMatrix(best.length, best.length);
        for (Level level : levels) {
            RealVector slopes = MatrixUtils.createRealVector(IntStream.range(0, best.length)
                    .mapToDouble(p -> slope(p, level))
                    .toArray());
            information = information.add(slopes.outerProduct(slopes)
                    .scalarMultiply(level.count() / (binomial ? binomialVariance(level) : 1)));
        }
        if (IntStream.range(0, best.length).anyMatch(p -> p != index && slope(p, levels.get(levels.size() - 1)) == 0)
                && best.length == 2) {
            // The other parameter has run off to where it no longer matters.
            return 1 / information.getEntry(index, index);
        }
        var solver = new LUDecomposition(information, Double.MIN_NORMAL).getSolver();
        return solver.isNonSingular() ? solver.getInverse().getEntry(index, index) : Double.NaN;
    }

    private double slope(int parameter, Level level) {
        double step = 1e-5;
        double[] up = best.clone();
        double[] down = best.clone();
        up[parameter] += step;
        down[parameter] -= step;
        double rise = binomial
                ? level.x() * (chance(up, level) - chance(down, level))
                : curve.at(up, level.x()) - curve.at(down, level.x());
        return Math.abs(rise) < 1e-13 * Math.abs(at(level.x())) ? 0 : rise / (2 * step);
    }
}
