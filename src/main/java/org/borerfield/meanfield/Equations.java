package org.borerfield.meanfield;

import java.util.Optional;

/** A model's equations with their parameters and starting densities. */
public interface Equations {
    /** A new solution, standing at time 0. */
    Trajectory start();

    /** A solution from other densities at another time; empty if the densities are not the whole state. */
    default Optional<Trajectory> startFrom(double time, double[] densities) {
        return Optional.empty();
    }

    /** Whether seasons, weather or noise drive the equations, which keeps any cycles in step with them. */
    default boolean driven() {
        return false;
    }
}
