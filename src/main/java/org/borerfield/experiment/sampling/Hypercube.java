package org.borerfield.experiment.sampling;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** A Latin hypercube: each factor's range is cut into as many slices as there are points, and each slice is used once. */
public record Hypercube(int factors, int size, long seed) implements Sample {
    private static final int ROUNDS = 6;

    @Override
    public double[] at(int index) {
        UniformRandomProvider within = Streams.of(seed, factors + (long) index);
        double[] point = new double[factors];
        Arrays.setAll(point, factor -> (slice(index, Streams.branch(seed, factor)) + within.nextDouble()) / size);
        return point;
    }

    /** A shuffle that needs no table: a Feistel network, applied again until it lands below the size. */
    private long slice(long index, long key) {
        int half = Math.max(2, (65 - Long.numberOfLeadingZeros(size)) / 2);
        long mask = (1L << half) - 1;
        long value = index;
        do {
            for (int round = 0; round < ROUNDS; round++) {
                long right = value & mask;
                value = (right << half) | ((value >>> half) ^ (Streams.branch(key + round, right) & mask));
            }
        } while (value >= size);
        return value;
    }
}
