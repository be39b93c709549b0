package org.borerfield.models.lifecycle.keys;

import java.time.LocalDate;
import java.util.List;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** Maps over time, and the spread of populations across the landscape. */
public record Maps(
        @Key(help = "days on which the first replicate's maps are written as GeoTIFF")
        List<LocalDate> dates,

        @Key(help = "populations whose arrival, area and speed are measured and animated")
        List<String> spread,

        @Key(
                help = "whether the equations are also solved with space, and mapped beside the individuals",
                otherwise = "false")
        boolean equations,

        @Key(
                help =
                        "side of the squares on which spread is measured and those equations are solved; chosen for you if absent",
                unit = "cells",
                min = 1,
                max = 20_000)
        @Nullable
        Integer square,

        @Key(help = "density from which a square counts as occupied", unit = "per plant", otherwise = "0.01", above = 0)
        double occupiedFrom) {
    public static final Maps NONE = new Maps(List.of(), List.of(), false, null, 0.01);
}
