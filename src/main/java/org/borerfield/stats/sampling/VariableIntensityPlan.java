package org.borerfield.stats.sampling;

import java.util.function.IntSupplier;

/**
 * Walks the whole of a route with a set number of stops, and looks at more plants at each the nearer the running mean
 * is to the threshold. It never ends early, so a patch at the far end of the field is not missed.
 *
 * @param fixed the fixed plan, whose plants it takes at most, and whose cut-off it shares
 */
public record VariableIntensityPlan(Decision decision, FixedPlan fixed, int stops) implements Plan {
    public static VariableIntensityPlan of(Decision decision, int stops) {
        return new VariableIntensityPlan(decision, FixedPlan.counting(decision), stops);
    }

    /** The plants at the first stop, and at most at any other. */
    public int mostAtAStop() {
        return (fixed.plants() + stops - 1) / stops;
    }

    /** The plants to look at in all, at that running mean: fewer by the square of its distance from the cut-off. */
    public int plantsWanted(double mean) {
        double margin = mean < fixed.cutOff() ? fixed.cutOff() - decision.lower() : decision.upper() - fixed.cutOff();
        double distance = Math.max(1, Math.abs(mean - fixed.cutOff()) / margin);
        return (int) Math.max(stops, Math.ceil(fixed.plants() / (distance * distance)));
    }

    @Override
    public String name() {
        return "variable-intensity";
    }

    @Override
    public Call follow(IntSupplier plants) {
        double total = 0;
        int seen = 0;
        for (int left = stops; left > 0; left--) {
            int share =
                    seen == 0 ? mostAtAStop() : (int) Math.ceil((plantsWanted(total / seen) - seen) / (double) left);
            for (int i = Math.max(1, Math.min(share, mostAtAStop())); i > 0; i--) {
                total += plants.getAsInt();
                seen++;
            }
        }
        return new Call(total / seen > fixed.cutOff(), seen);
    }
}
