package org.borerfield.experiment.plan;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.math3.stat.StatUtils;
import org.borerfield.io.Numbers;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** What a search for the best plan aims at, and within which limits. */
public record OptimiseKeys(
        @Key(help = "the response to make as high as possible; the net return if absent") @Nullable
        String maximise,

        @Key(help = "in its place, the response to make as low as possible") @Nullable
        String minimise,

        @Key(help = "limits on responses, by their names") Map<String, Limit> limits,

        @Key(help = "the most plans that are tried; 30 for each factor if absent", min = 2, max = 100_000) @Nullable
        Integer plans,

        @Key(
                help = "fresh draws, or without draws fresh runs, on which the winner is scored",
                otherwise = "30",
                min = 2,
                max = 100_000)
        int fresh,

        @Key(
                help =
                        "what the fresh runs use, so that a quick search on the equations can be scored on individuals; as 'simulate' if absent")
        ExperimentKeys.@Nullable Side scoreOn) {
    public OptimiseKeys {
        if (maximise != null && minimise != null) {
            throw new BadKeyException(
                    "minimise", "cannot go with 'maximise'. Keep one, and put a limit on the other response.");
        }
    }

    public int mostPlans(int factors) {
        return Objects.requireNonNullElse(plans, 30 * factors);
    }

    public record Limit(
            @Key(help = "the highest value that is allowed") @Nullable
            Double atMost,

            @Key(help = "the lowest value that is allowed") @Nullable
            Double atLeast,

            @Key(help = "whether every run must keep to it, and not only their mean", otherwise = "false")
            boolean everyRun) {
        public Limit {
            if (atMost == null && atLeast == null) {
                throw new BadKeyException("", "needs a bound, such as {at_most: 2}");
            } else if (atMost != null && atLeast != null && atLeast > atMost) {
                throw new BadKeyException("at_least", "cannot be above at_most");
            }
        }

        /** How far a plan's runs lie beyond it; 0 if they keep to it. */
        public double excess(double[] runs) {
            return everyRun
                    ? StatUtils.mean(Arrays.stream(runs).map(this::excess).toArray())
                    : excess(StatUtils.mean(runs));
        }

        /** How far a value lies beyond it, as a share of the bound, or of 1 if the bound is 0. */
        public double excess(double value) {
            double nearest = Math.max(
                    Objects.requireNonNullElse(atLeast, Double.NEGATIVE_INFINITY),
                    Math.min(Objects.requireNonNullElse(atMost, Double.POSITIVE_INFINITY), value));
            double excess = Math.abs(value - nearest) / (nearest == 0 ? 1 : Math.abs(nearest));
            // A mean of equal values may pass them by rounding.
            return excess < 1e-9 ? 0 : excess;
        }

        public String describe() {
            return (atLeast == null ? "" : "at least " + Numbers.rounded(atLeast, 6) + (atMost == null ? "" : " and "))
                    + (atMost == null ? "" : "at most " + Numbers.rounded(atMost, 6))
                    + (everyRun ? " in every run" : " on average");
        }
    }
}
