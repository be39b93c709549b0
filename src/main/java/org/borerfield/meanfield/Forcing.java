package org.borerfield.meanfield;

/** A quantity that the outside world sets: a pure function of time, smooth between its jumps. */
public interface Forcing {
    /** The value at a time; at a jump, the value after it. */
    double at(double time);

    /** The first jump strictly after a time; infinite if there is none. */
    default double nextJump(double time) {
        return Double.POSITIVE_INFINITY;
    }

    /** The time over which to average it, such as its period; 0 if it never changes. */
    default double cycle() {
        return 0;
    }

    /** The longest step that cannot overlook its smooth changes. */
    default double longestStep() {
        return Double.POSITIVE_INFINITY;
    }
}
