package org.borerfield.scenario;

/** How much space matters to the individuals: the rungs of the gap ladder. */
public enum Mixing {
    /** An individual feels the mean density of its host type over the whole field. */
    WELL_MIXED,
    /** An individual feels its own plant, and is put on a random plant each step. */
    SHUFFLED,
    /** An individual feels its own plant, and moves by its dispersal kernel. */
    SPATIAL
}
