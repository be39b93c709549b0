package org.borerfield.rearing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.borerfield.io.Numbers;

/** An estimate with the middle 95% of its bootstrap replicates, widened if need be to hold it. */
record Bootstrapped(double value, double low, double high) {
    /** Of the estimate, followed by its replicates. */
    static Bootstrapped of(DoubleStream estimateAndReplicates) {
        double[] all = estimateAndReplicates.toArray();
        // Order statistics, since a generation time may be infinite, and cannot be interpolated.
        double[] replicates = Arrays.stream(all).skip(1).sorted().toArray();
        int tail = Math.max(0, (int) Math.round(0.025 * (replicates.length + 1)) - 1);
        return new Bootstrapped(
                all[0], Math.min(all[0], replicates[tail]), Math.max(all[0], replicates[replicates.length - 1 - tail]));
    }

    @Override
    public String toString() {
        return Numbers.brief(value) + " (" + Numbers.rounded(low, 2) + " to " + Numbers.rounded(high, 2) + ")";
    }
}
