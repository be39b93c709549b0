package org.borerfield.experiment.plan;

import java.math.BigDecimal;
import java.math.MathContext;

/** The values that a numeric factor may take. A position is a share of the way along it, from 0 to 1. */
public record Range(double from, double to, boolean log, boolean whole) {
    private static final MathContext DIGITS = new MathContext(12);

    /** The value at a position. Every whole number of a linear range gets an equal share of the positions. */
    public double at(double position) {
        return tidy(whole && !log ? from - 0.5 + position * (to - from + 1) : between(position));
    }

    /** One of that many evenly spaced values, the ends included. */
    double step(int index, int steps) {
        double value = between(index / (steps - 1.0));
        return tidy(!log && Math.abs(value) < 1e-13 * (to - from) ? 0 : value);
    }

    private double between(double position) {
        return log ? from * StrictMath.pow(to / from, position) : from + position * (to - from);
    }

    private double tidy(double value) {
        return Math.max(from, Math.min(to, whole ? Math.floor(value + 0.5) : rounded(value)));
    }

    /** Without the last digits' noise, so that three steps of 0.1 are 0.3. */
    static double rounded(double value) {
        return new BigDecimal(value, DIGITS).doubleValue();
    }

    public double position(double value) {
        if (log) {
            return StrictMath.log(value / from) / StrictMath.log(to / from);
        }
        return whole ? (value - from + 0.5) / (to - from + 1) : (value - from) / (to - from);
    }
}
