package org.borerfield.scenario;

/** What happens to an insect that crosses the edge of the field. */
public enum Edges {
    WRAP,
    REFLECT,
    ABSORB
}
