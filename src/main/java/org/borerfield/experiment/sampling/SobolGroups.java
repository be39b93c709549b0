package org.borerfield.experiment.sampling;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;

/** Groups of points for Sobol's indices: A, B, and then A with each factor in turn taken from B. */
public final class SobolGroups implements Sample {
    private static final double GRAIN = 0x1p52;

    private final int factors;
    private final int groups;
    private final SobolSequenceGenerator sequence;
    /** Flipping the same bits of every point makes the sequence depend on the seed, and keeps it even. */
    private final long[] flips;

    public SobolGroups(int factors, int groups, long seed) {
        this.factors = factors;
        this.groups = groups;
        sequence = new SobolSequenceGenerator(2 * factors);
        flips = Streams.of(seed, 0).longs(2L * factors).map(bits -> bits >>> 12).toArray();
    }

    @Override
    public int size() {
        return groups * (factors + 2);
    }

    @Override
    public synchronized double[] at(int index) {
        double[] both = sequence.skipTo(index / (factors + 2));
        int place = index % (factors + 2);
        double[] point = new double[factors];
        Arrays.setAll(point, factor -> {
            int axis = place == 1 || place == factor + 2 ? factors + factor : factor;
            return ((long) (both[axis] * GRAIN) ^ flips[axis]) / GRAIN;
        });
        return point;
    }

    @Override
    public String role(int index, List<String> names) {
        int place = index % (factors + 2);
        return place == 0 ? "A" : place == 1 ? "B" : "A with B's " + names.get(place - 2);
    }
}
