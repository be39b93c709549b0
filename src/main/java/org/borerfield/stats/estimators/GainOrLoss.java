package org.borerfield.stats.estimators;

import java.util.List;
import java.util.stream.IntStream;

/** A row of the biodiversity gain and loss tables of Felix et al.: a biomass before and after a change of parameters. */
public record GainOrLoss(double time, double before, double after) {
    public GainOrLoss {
        Require.positive("The biomass before the change", before);
        Require.notNegative("The biomass after the change", after);
    }

    /** One species' table, a row for each time. */
    public static List<GainOrLoss> table(double[] times, double[] before, double[] after) {
        Require.rows("A gain and loss table", 1, times, before, after);
        return IntStream.range(0, times.length)
                .mapToObj(i -> new GainOrLoss(times[i], before[i], after[i]))
                .toList();
    }

    /** The paper's EBG, in percent; negative for a loss. */
    public double gain() {
        return 100 * (after - before) / before;
    }

    /** The paper's EBL, in percent; negative for a gain. */
    public double loss() {
        return 100 * (before - after) / before;
    }
}
