package org.borerfield.scenario;

/** What happens to an insect that crosses the edge of the field. */
public enum Edges {
    WRAP,
    REFLECT,
    ABSORB,
    /** The field lies in surroundings that are simulated too, so insects come and go. */
    OPEN;

    /** Where a position along an axis of that size comes to by this rule, counted from 0; -1 if it is lost. */
    public int landing(int position, int size) {
        return switch (this) {
            case WRAP, OPEN -> Math.floorMod(position, size);
            case REFLECT -> {
                int folded = Math.floorMod(position, 2 * size);
                yield folded < size ? folded : 2 * size - 1 - folded;
            }
            case ABSORB -> position >= 0 && position < size ? position : -1;
        };
    }

    /** For a model that has no surroundings. */
    public static void refuseOpen(Scenario scenario) {
        if (scenario.settings().field().edges() == OPEN) {
            throw scenario.refuse(
                    "field.edges", "can be open only in the life-cycle model. Choose wrap, reflect or absorb.");
        }
    }
}
