package org.borerfield.meanfield;

/** One solution of a model's equations, moved forward on demand so that nothing need be stored. */
public interface Trajectory {
    /** Moves to a time that is not earlier than the present one. */
    void advanceTo(double time);

    /** The present densities, one for each of the model's series. */
    double[] densities();
}
