package org.borerfield.models.lifecycle;

import java.util.Objects;
import java.util.stream.IntStream;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** How fast a stage develops at a temperature: by degree-days, or by Brière's curve. */
record Development(
        @Key(help = "temperature below which nothing develops", unit = "°C", min = -20, max = 50)
        double threshold,

        @Key(help = "heat above the threshold that the stage needs", unit = "°C days", above = 0) @Nullable
        Double degreeDays,

        @Key(help = "with degree_days, the temperature of fastest development", unit = "°C", min = -20, max = 60)
        @Nullable
        Double optimum,

        @Key(
                help = "slowing above the optimum",
                unit = "share of the top rate per °C",
                otherwise = "0",
                min = 0,
                max = 1)
        double decline,

        @Key(
                help = "in place of degree_days, a of Brière's rate a T (T - threshold) sqrt(upper - T)",
                unit = "per day per °C^2.5",
                above = 0)
        @Nullable
        Double briere,

        @Key(help = "with briere, the temperature above which nothing develops", unit = "°C", min = -20, max = 70)
        @Nullable
        Double upper) {
    /** Evenly spaced moments of a sine-shaped day, from -1 at its coldest to 1 at its warmest. */
    private static final double[] HOURS = IntStream.range(0, 8)
            .mapToDouble(i -> StrictMath.cos(Math.PI * (i + 0.5) / 8))
            .toArray();

    Development {
        if ((degreeDays == null) == (briere == null)) {
            throw new BadKeyException(
                    "degree_days", "give either this or briere; an inherited one is removed by setting it to null");
        } else if ((briere == null) != (upper == null) || (upper != null && upper <= threshold)) {
            throw new BadKeyException("upper", "goes with briere, which needs it, and must be above the threshold");
        } else if (optimum != null && (briere != null || optimum <= threshold)) {
            throw new BadKeyException("optimum", "goes with degree_days, and must be above the threshold");
        }
    }

    /** The share of the stage completed in a day with that minimum and maximum. */
    double daily(double min, double max) {
        double sum = 0;
        for (double hour : HOURS) {
            sum += rate((max + min) / 2 + hour * (max - min) / 2);
        }
        return sum / HOURS.length;
    }

    double rate(double temperature) {
        double heat = Math.max(0, temperature - threshold);
        if (briere != null && upper != null) {
            return briere * Math.max(0, temperature) * heat * Math.sqrt(Math.max(0, upper - temperature));
        }
        if (optimum != null && temperature > optimum) {
            heat = (optimum - threshold) * Math.max(0, 1 - decline * (temperature - optimum));
        }
        return heat / Objects.requireNonNull(degreeDays);
    }
}
