package org.borerfield.scenario;

/** What happens to an insect that crosses the edge of the field. */
public enum Edges {
    WRAP,
    REFLECT,
    ABSORB,
    /** The field lies in surroundings that are simulated too, so insects come and go. */
    OPEN;

    /** For a model that has no surroundings. */
    public static void refuseOpen(Scenario scenario) {
        if (scenario.settings().field().edges() == OPEN) {
            throw scenario.refuse(
                    "field.edges", "can be open only in the life-cycle model. Choose wrap, reflect or absorb.");
        }
    }
}
