package org.borerfield.scenario;

import java.time.LocalDate;
import java.util.List;
import org.borerfield.stats.scouting.Scout;
import org.jspecify.annotations.Nullable;

/** A scout's visit to the first replicate's field. It only looks, so the run is the same with it or without. */
public record Scouting(
        @Key(
                help = "when the scout comes; by default when the maps are made",
                unit = "days, or the model's steps",
                min = 0)
        @Nullable
        Double time,

        @Key(help = "in place of time, for a model with dates") @Nullable
        LocalDate date,

        @Key(help = "how plants are picked", otherwise = "random")
        Scout.Method method,

        @Key(help = "plants, quadrats or transects to examine", otherwise = "100", min = 1, max = 100_000)
        int units,

        @Key(help = "side of a quadrat, or length of a transect", unit = "cells", otherwise = "5", min = 1, max = 1000)
        int size,

        @Key(
                help = "chance that an insect on an examined plant is found",
                unit = "probability",
                otherwise = "1",
                above = 0,
                max = 1)
        double detection,

        @Key(help = "the populations that decide on treatment; by default the first")
        List<String> pests,

        @Key(
                help = "pests above which treating is the right call",
                unit = "per plant",
                otherwise = "1",
                min = 0.001,
                max = 10_000)
        double threshold,

        @Key(help = "standard error wanted", unit = "share of the mean", otherwise = "0.1", min = 0.001, max = 1)
        double precision) {
    public Scouting {
        if (time != null && date != null) {
            throw new BadKeyException("date", "says the same as time; give one of them");
        }
    }
}
