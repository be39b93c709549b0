package org.borerfield.models.seasons;

import java.util.List;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** A pattern seen in the field, as a range that a run's seasons should fall in. */
public record Target(
        @Key(help = "the pattern in words, with who reported it")
        String pattern,

        @Key(help = "whether values were tuned to meet it", otherwise = "calibration")
        Role role,

        @Key(help = "what is measured", otherwise = "density")
        Measure measure,

        @Key(help = "the population measured") String population,

        @Key(help = "for share: the populations that make up the rest")
        List<String> against,

        @Key(help = "first season, such as 1998lr; by default the run's first") @Nullable
        String from,

        @Key(help = "last season; by default the run's last") @Nullable
        String to,

        @Key(help = "where the range must hold", otherwise = "mean")
        Scope in,

        @Key(help = "the value must be above this") @Nullable
        Double above,

        @Key(help = "the value must be at most this") @Nullable
        Double atMost) {
    public Target {
        if (above == null && atMost == null) {
            throw new BadKeyException("", "needs a bound: give 'above', 'at_most' or both");
        } else if ((measure == Measure.SHARE) == against.isEmpty()) {
            throw new BadKeyException("against", "goes with 'measure: share', which needs it; give both or neither");
        }
    }

    public enum Role {
        CALIBRATION,
        CHECK
    }

    public enum Measure {
        /** Per 100 crop plants. */
        DENSITY,
        /** Of the population and those it is set against. */
        SHARE,
        PARASITISM,
        YIELD_LOSS,
        /** The fall in density from the same run without releases. */
        CUT
    }

    public enum Scope {
        /** In the mean over the seasons and replicates. */
        MEAN,
        /** In more than half of the seasons, each a mean over replicates. */
        MOST_SEASONS,
        /** In the mean over the seasons, for each replicate on its own. */
        EVERY_REPLICATE
    }

    public boolean admits(double value) {
        return (above == null || value > above) && (atMost == null || value <= atMost);
    }
}
