package org.borerfield.scenario;

/** What happens to an insect that crosses the edge of the field. */
public enum Edges {
    WRAP,
    REFLECT,
    ABSORB,
    /** The field lies in surroundings that are simulated too, so insects come and go. */
    OPEN
}
