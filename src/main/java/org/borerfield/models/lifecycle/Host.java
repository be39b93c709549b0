package org.borerfield.models.lifecycle;

import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** A host plant: a crop that follows the calendar, or a grass that stands all year. */
record Host(
        @Key(help = "how it grows as a crop; absent for a host that stands all year") @Nullable
        Crop crop,

        @Key(
                help = "for a host that stands all year, the stems that dry in dry weather",
                unit = "share",
                otherwise = "0",
                min = 0,
                max = 1)
        double drying) {

    record Crop(
            @Key(help = "age at which it can be attacked", unit = "days", min = 0, max = 365)
            int emerges,

            @Key(help = "age up to which it attracts moths fully", unit = "days", min = 0, max = 365)
            int youngUntil,

            @Key(
                    help = "age at which its stems dry; by then it has stopped attracting moths",
                    unit = "days",
                    min = 1,
                    max = 365)
            int driesFrom,

            @Key(help = "large larvae and pupae that harvest leaves in the stubble", unit = "share", min = 0, max = 1)
            double stubble,

            @Key(
                    help = "yield lost for each borer in the plant at harvest",
                    unit = "share of potential",
                    min = 0,
                    max = 1)
            double lossPerBorer) {
        Crop {
            if (emerges > youngUntil || youngUntil >= driesFrom) {
                throw new BadKeyException(
                        "young_until",
                        "must lie from emerges (" + emerges + ") to below dries_from (" + driesFrom + ")");
            }
        }

        /** Its pull on egg-laying moths at an age, from 0 to 1. */
        double attraction(int age) {
            return age < emerges ? 0 : Math.max(0, Math.min(1, (driesFrom - age) / (double) (driesFrom - youngUntil)));
        }

        /** The share of its yield that a plant with that many borers loses. */
        double loss(double borers) {
            return Math.min(1, lossPerBorer * borers);
        }
    }
}
