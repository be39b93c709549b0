package org.borerfield.meanfield;

/** Equations whose equilibria, stability and invasion rates can be worked out. {@link Solver#equations} makes them. */
public interface Analyzable extends Equations {
    Dynamics dynamics();
}
