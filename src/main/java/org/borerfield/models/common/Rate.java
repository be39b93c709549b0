package org.borerfield.models.common;

import org.borerfield.io.Numbers;
import org.borerfield.meanfield.Forcing;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** A growth rate: a plain number, or a group that adds a cycle, noise or both. */
public record Rate(
        @Key(help = "the rate, averaged over its cycle and its noise", shorthand = true)
        double mean,

        @Key(help = "swing of the cycle to either side", unit = "share of the mean", otherwise = "0", min = 0, max = 1)
        double amplitude,

        @Key(help = "length of the cycle", unit = "days, or the model's steps", min = 0.001) @Nullable
        Double period,

        @Key(help = "a time at which the cycle is highest", unit = "days, or the model's steps", otherwise = "0")
        double peak,

        @Key(
                help = "standard deviation of the random variation",
                unit = "share of the mean",
                otherwise = "0",
                min = 0,
                max = 10)
        double noise,

        @Key(
                help = "time for which each random value holds",
                unit = "days, or the model's steps",
                otherwise = "1",
                min = 0.001)
        double interval) {
    public Rate {
        Wave.requirePeriod(amplitude, period);
    }

    /** Refuses a negative mean, for the record that holds this rate under {@code key}. */
    public void requireNotNegative(String key) {
        if (mean < 0) {
            throw new BadKeyException(key + ".mean", "must be at least 0, but is " + Numbers.exact(mean) + ".");
        }
    }

    /** The rate as a function of time. Rates with the same seed and name feel the same noise. */
    public Forcing overTime(long seed, String name) {
        Forcing wave = Wave.of(mean, amplitude, period, peak);
        return noise == 0 ? wave : Noise.on(wave, noise, interval, seed, name);
    }
}
