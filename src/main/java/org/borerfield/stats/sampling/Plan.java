package org.borerfield.stats.sampling;

import java.util.List;
import java.util.function.IntSupplier;

/** A rule for looking at plants and deciding whether to treat. */
public interface Plan {
    /** No plan looks at more plants than this. */
    int MOST_PLANTS = 2000;

    /** What was decided, and after how many plants. */
    record Call(boolean treat, int plants) {}

    String name();

    /** Follows the plan; {@code plants} gives the count on each next plant. */
    Call follow(IntSupplier plants);

    /** The fixed, Wald, variable-intensity and presence-absence plans for one decision. */
    static List<Plan> all(Decision decision) {
        return List.of(
                FixedPlan.counting(decision),
                WaldPlan.of(decision),
                VariableIntensityPlan.of(decision, 10),
                FixedPlan.presenceAbsence(decision));
    }
}
