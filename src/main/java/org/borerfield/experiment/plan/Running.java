package org.borerfield.experiment.plan;

/** A mean and a variance kept up as values come, by Welford's method. NaNs are passed over. */
public final class Running {
    private int count;
    private double mean;
    private double squares;

    public void add(double value) {
        if (!Double.isNaN(value)) {
            double gap = value - mean;
            mean += gap / ++count;
            squares += gap * (value - mean);
        }
    }

    public int count() {
        return count;
    }

    /** NaN with no values. */
    public double mean() {
        return count == 0 ? Double.NaN : mean;
    }

    /** NaN with fewer than two values. */
    public double variance() {
        return count < 2 ? Double.NaN : squares / (count - 1);
    }
}
