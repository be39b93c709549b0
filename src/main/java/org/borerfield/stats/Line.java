package org.borerfield.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A straight line by least squares. */
public record Line(Estimate intercept, Estimate slope, Figure rSquared, int points) {
    public static Line undefined(String because, int points) {
        return new Line(Estimate.undefined(because), Estimate.undefined(because), Figure.undefined(because), points);
    }

    /** {@code xs} names the x values in the plural, for the reason why a line is undefined. */
    public static Line fit(double[] x, double[] y, String xs) {
        if (Arrays.stream(x).distinct().count() < 2) {
            return undefined("it needs at least two different " + xs, x.length);
        }
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, x.length).forEach(i -> line.addData(x[i], y[i]));
        String exact = "two points leave nothing to judge the error by";
        return new Line(
                Estimate.student(
                        line.getIntercept(),
                        Figure.unless(x.length < 3, exact, line::getInterceptStdErr),
                        x.length - 2L),
                Estimate.student(
                        line.getSlope(), Figure.unless(x.length < 3, exact, line::getSlopeStdErr), x.length - 2L),
                Figure.unless(line.getTotalSumSquares() == 0, "the values do not vary", line::getRSquare),
                x.length);
    }

    public Figure at(double x) {
        return slope.value().then(b -> intercept.value().map(a -> a + b * x));
    }
}
