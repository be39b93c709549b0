package org.borerfield.stats.curves;

import org.borerfield.stats.Counts;
import org.borerfield.stats.Estimate;
import org.borerfield.stats.Figure;
import org.borerfield.stats.Line;

/**
 * Development rate as a straight line in temperature.
 *
 * @param threshold where the line meets 0, in °C
 * @param degreeDays the reciprocal of its slope, in °C days
 */
public record DegreeDayFit(Estimate threshold, Estimate degreeDays, Figure rSquared) {
    /** From temperatures in °C on the rising part of the curve, and rates a day. Intervals by the delta method. */
    public static DegreeDayFit of(double[] temperatures, double[] rates) {
        Line line = Line.fit(temperatures, rates, "temperatures up to that of the fastest development");
        Figure slope = line.slope()
                .value()
                .then(b -> Figure.unless(b <= 1e-12, "development does not speed up with temperature", () -> b));
        if (!slope.isDefined()) {
            return new DegreeDayFit(
                    Estimate.undefined(slope.because()), Estimate.undefined(slope.because()), line.rSquared());
        }
        double b = slope.value();
        double threshold = -line.intercept().value().value() / b;
        Counts spread = Counts.of(temperatures);
        Figure relative = line.slope().high().map(high -> (high - b) / b);
        Figure half = relative.map(r ->
                r * Math.sqrt(spread.sum(t -> (t - threshold) * (t - threshold)) / temperatures.length));
        return new DegreeDayFit(
                new Estimate(Figure.of(threshold), half.map(h -> threshold - h), half.map(h -> threshold + h)),
                new Estimate(
                        Figure.of(1 / b),
                        relative.map(r -> 1 / (b * (1 + r))),
                        relative.then(
                                r -> Figure.unless(r >= 1, "these data do not pin it down", () -> 1 / (b * (1 - r))))),
                line.rSquared());
    }

    /** The share of the stage completed in a day. */
    public Figure rate(double temperature) {
        return threshold
                .value()
                .map(base ->
                        Math.max(0, temperature - base) / degreeDays.value().value());
    }
}
