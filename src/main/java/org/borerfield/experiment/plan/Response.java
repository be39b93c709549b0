package org.borerfield.experiment.plan;

import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.borerfield.scenario.KeySpec;
import org.jspecify.annotations.Nullable;

/** One figure that sums up a run. */
public record Response(
        @Key(help = "the population measured; not needed for yield-loss", shorthand = true) @Nullable
        String population,

        @Key(help = "what is measured", otherwise = "density")
        Measure measure,

        @Key(help = "how the times or seasons are summed up", otherwise = "mean")
        Statistic statistic,

        @Key(help = "for density, the host plant", otherwise = Series.ALL)
        String host,

        @Key(help = "for density, the life stage; the population's main count if absent") @Nullable
        String stage,

        @Key(help = "first time, date or season; the run's first if absent") @Nullable
        String from,

        @Key(help = "last time, date or season; the run's last if absent") @Nullable
        String to)
        implements java.io.Serializable {

    public Response {
        if (population == null && measure != Measure.YIELD_LOSS) {
            throw new BadKeyException("population", "is missing. Name the population to measure.");
        } else if (measure != Measure.DENSITY && (stage != null || !host.equals(Series.ALL))) {
            throw new BadKeyException(
                    stage != null ? "stage" : "host", "goes with 'measure: density' alone. Remove it.");
        }
    }

    public enum Measure {
        /** At the output times, as in densities.csv; the others are by crop season, as in seasons.csv. */
        DENSITY,
        SEASON_DENSITY,
        PARASITISM,
        YIELD_LOSS
    }

    public enum Statistic {
        MEAN,
        FINAL,
        LOWEST,
        HIGHEST,
        SD,
        PEAK_TIME,
        /** 1 if any individual is left at the end, or the equations end above 1e-6; otherwise 0. */
        PERSISTS
    }

    static Response of(@Nullable String population, Measure measure, Statistic statistic) {
        return new Response(population, measure, statistic, Series.ALL, null, null, null);
    }

    public String unit(Twins twins) {
        if (statistic == Statistic.PEAK_TIME) {
            return twins.timeUnit() + "s";
        } else if (statistic == Statistic.PERSISTS) {
            return "share of runs";
        }
        return switch (measure) {
            case DENSITY -> (stage == null ? twins.unit(String.valueOf(population)) : stage + " per plant");
            case SEASON_DENSITY -> "per 100 crop plants";
            case PARASITISM -> "share of large larvae";
            case YIELD_LOSS -> "share of potential yield";
        };
    }

    /** As in "mean season-density of partellus, from 1998lr". */
    public String meaning() {
        return KeySpec.word(statistic) + " " + KeySpec.word(measure) + (population == null ? "" : " of " + population)
                + (host.equals(Series.ALL) ? "" : " on " + host)
                + (from == null ? "" : ", from " + from) + (to == null ? "" : ", to " + to);
    }
}
