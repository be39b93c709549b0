package org.borerfield.experiment.runs;

import org.borerfield.meanfield.Trajectory;
import org.borerfield.run.Study;

/** What is measured in a run. It travels to a cluster's workers, so it holds plain values only. */
public interface Probe extends java.io.Serializable {
    /** Follows a course from time 0 as far as it needs to. NaN stands for a value that does not apply. */
    double[] read(Study study, Trajectory course);
}
