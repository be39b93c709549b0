package org.borerfield.experiment.runs;

/** The work was put down at the user's wish. The finished runs are kept. */
public final class StoppedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StoppedException() {
        super("stopped");
    }
}
