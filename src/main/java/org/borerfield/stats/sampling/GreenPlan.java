package org.borerfield.stats.sampling;

import org.borerfield.stats.Figure;

/**
 * Green's sequential plan, which estimates the mean to a fixed precision: stop when the running total reaches a line
 * that follows from Taylor's law, variance = a mean^b.
 *
 * @param precision the standard error wanted, as a share of the mean
 */
public record GreenPlan(double a, double b, double precision) {
    /** The total at which to stop after that many plants. */
    public Figure stopLine(double plants) {
        return Figure.unless(
                b >= 2,
                "Taylor's b is 2 or more, so a higher density needs no fewer plants",
                () -> StrictMath.pow(precision * precision / a * StrictMath.pow(plants, b - 1), 1 / (b - 2)));
    }
}
