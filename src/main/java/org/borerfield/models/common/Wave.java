package org.borerfield.models.common;

import org.apache.commons.math3.util.FastMath;
import org.borerfield.meanfield.Forcing;
import org.borerfield.scenario.BadKeyException;
import org.jspecify.annotations.Nullable;

/** A cosine about a mean. */
record Wave(double mean, double amplitude, double period, double peak) implements Forcing {
    static Forcing of(double mean, double amplitude, @Nullable Double period, double peak) {
        return amplitude == 0 || period == null ? time -> mean : new Wave(mean, amplitude, period, peak % period);
    }

    static void requirePeriod(double amplitude, @Nullable Double period) {
        if (amplitude > 0 && period == null) {
            throw new BadKeyException("period", "is missing. An amplitude needs the length of its cycle, such as 365.");
        }
    }

    @Override
    public double at(double time) {
        return mean * (1 + amplitude * FastMath.cos(2 * Math.PI * (time - peak) / period));
    }

    @Override
    public double cycle() {
        return period;
    }

    @Override
    public double longestStep() {
        return period / 8;
    }
}
