package org.borerfield.models.lifecycle.keys;

import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** How an insect looks for a plant: hop after hop, until one holds it or it gives up. */
public record Flight(
        @Key(help = "mean length of a hop", unit = "m", above = 0, max = 1e5)
        double distance,

        @Key(help = "plants it tries before giving up", unit = "landings", min = 1, max = 1000)
        int landings,

        @Key(
                help = "places that it compares from the air before each landing, by their lure; 1 if absent",
                unit = "places",
                min = 1,
                max = 100)
        @Nullable
        Integer senses,

        @Key(help = "occasional long flights") @Nullable LongRange longRange) {

    /** The lengths follow Clark's 2Dt distribution, cut off at the longest. */
    public record LongRange(
            @Key(help = "insects that make one", unit = "share per day", min = 0, max = 1)
            double chance,

            @Key(help = "median length, before the cut", unit = "m", above = 0, max = 1e6)
            double distance,

            @Key(
                    help = "the share that flies beyond a great distance r falls as r to minus this power",
                    otherwise = "2",
                    min = 0.5,
                    max = 20)
            double tail,

            @Key(help = "no flight is longer; 100 times the median if absent", unit = "m", above = 0, max = 1e7)
            @Nullable
            Double longest) {

        /** The length below which that share of the flights lie, in metres. */
        public double quantile(double share) {
            double scale = distance * distance / (StrictMath.pow(2, 2 / tail) - 1);
            double cut = longest == null ? 100 * distance : longest;
            double kept = 1 - StrictMath.pow(1 + cut * cut / scale, -tail / 2);
            return Math.sqrt(scale * (StrictMath.pow(1 - share * kept, -2 / tail) - 1));
        }
    }

    /** The places compared before each landing. */
    public int candidates() {
        return senses == null ? 1 : senses;
    }
}
