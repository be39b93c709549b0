package org.borerfield.run;

/** Whose densities these are. */
public enum Source {
    // Checkpoints store these by position: add new ones at the end.
    EQUATIONS,
    AGENTS,
    /** The individuals of the same scenario without its releases. */
    CONTROL
}
