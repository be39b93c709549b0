package org.borerfield.models.common;

import org.borerfield.meanfield.Forcing;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** A carrying capacity: a plain number, or a group that adds a cycle. */
public record Capacity(
        @Key(help = "the capacity, averaged over its cycle", above = 0, shorthand = true)
        double mean,

        @Key(
                help = "swing of the cycle to either side",
                unit = "share of the mean",
                otherwise = "0",
                min = 0,
                max = 0.99)
        double amplitude,

        @Key(help = "length of the cycle", unit = "days, or the model's steps", min = 0.001) @Nullable
        Double period,

        @Key(help = "a time at which the cycle is highest", unit = "days, or the model's steps", otherwise = "0")
        double peak) {
    public Capacity {
        Wave.requirePeriod(amplitude, period);
    }

    public double highest() {
        return mean * (1 + amplitude);
    }

    public Forcing overTime() {
        return Wave.of(mean, amplitude, period, peak);
    }
}
