package org.borerfield.experiment.sampling;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/** Unrelated random streams from one seed. */
public final class Streams {
    private Streams() {}

    public static long branch(long seed, long number) {
        return new SplitMix64(new SplitMix64(seed).nextLong() ^ number).nextLong();
    }

    public static UniformRandomProvider of(long seed, long number) {
        return new SplitMix64(branch(seed, number));
    }

    /** The seed of a replicate. Seeds follow on, so no two are alike, and fit R's integers. */
    public static long seed(long seed, long replicate) {
        return (branch(seed, -1) + replicate) & Integer.MAX_VALUE;
    }
}
