package org.borerfield.stats;

import java.util.ArrayList;
import java.util.List;

/**
 * One age or stage of a cohort's life table.
 *
 * @param survival lx, the share of the cohort that enters it
 * @param mortality qx, the share of those entering who die in it
 * @param killingPower the k-value, log10 of those entering over those leaving
 */
public record Survivorship(Figure survival, Figure mortality, Figure killingPower) {
    /** From the number, or the share, alive at the start of each age. It never rises. */
    public static List<Survivorship> of(double... alive) {
        List<Survivorship> ages = new ArrayList<>();
        for (int i = 0; i < alive.length; i++) {
            double entering = alive[i];
            double leaving = i + 1 < alive.length ? alive[i + 1] : Double.NaN;
            Figure mortality = Double.isNaN(leaving)
                    ? Figure.undefined("no later count follows")
                    : Figure.unless(entering == 0, "none were left", () -> 1 - leaving / entering);
            ages.add(new Survivorship(
                    Figure.unless(alive[0] == 0, "the cohort is empty", () -> entering / alive[0]),
                    mortality,
                    mortality.then(q ->
                            Figure.unless(leaving == 0, "none survived", () -> StrictMath.log10(entering / leaving)))));
        }
        return ages;
    }
}
