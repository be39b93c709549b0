package org.borerfield.experiment.sampling;

import java.util.List;

/** Points whose coordinates all lie from 0 to 1. */
public interface Sample {
    int size();

    double[] at(int index);

    /** The part that a point plays, for the treatment column, given the factors' names. */
    default String role(int index, List<String> factors) {
        return "";
    }
}
