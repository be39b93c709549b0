package org.borerfield.field;

import org.apache.commons.math3.util.FastMath;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/**
 * A random stream. Each tile gets a fresh one for each phase, named by seed, replicate, phase and tile; so no stream
 * depends on which thread ran first, and a checkpoint has no generator state to keep.
 */
public final class Chance {
    private static final double SMALL_MEAN = 40;

    private final XoRoShiRo128PlusPlus random;
    private double lastMean;
    private double chanceOfNone;

    Chance(long name) {
        SplitMix64 seeds = new SplitMix64(name);
        random = new XoRoShiRo128PlusPlus(seeds.nextLong(), seeds.nextLong());
    }

    /** The name of the {@code branch}-th stream under another. */
    static long branch(long name, long branch) {
        return new SplitMix64(new SplitMix64(name).nextLong() + branch).nextLong();
    }

    /** From 0 up to, but not including, 1. */
    public double uniform() {
        return random.nextDouble();
    }

    /** Fills the start of an array with numbers as {@link #uniform} gives, two from each draw, and so to 32 bits. */
    public void fill(double[] numbers, int count) {
        for (int i = 0; i < count; i += 2) {
            long bits = random.nextLong();
            numbers[i] = (bits >>> 32) * 0x1p-32;
            if (i + 1 < count) {
                numbers[i + 1] = (bits & 0xFFFFFFFFL) * 0x1p-32;
            }
        }
    }

    public boolean happens(double probability) {
        return random.nextDouble() < probability;
    }

    /** A whole number from 0 up to, but not including, {@code bound}; uneven by at most bound / 2^63. */
    public int below(int bound) {
        return (int) Math.multiplyHigh(random.nextLong() >>> 1, 2L * bound);
    }

    /** One of the two whole numbers around {@code mean}, so that the average is {@code mean}. */
    public int round(double mean) {
        return (int) (mean + random.nextDouble());
    }

    /** The successes in a few trials, counted without a branch, since chance would defeat the processor's guesses. */
    public int binomial(int trials, double probability) {
        long limit = (long) (probability * 0x1p53);
        long successes = 0;
        for (int trial = 0; trial < trials; trial++) {
            successes += ((random.nextLong() >>> 11) - limit) >>> 63;
        }
        return (int) successes;
    }

    /** Small means go by inversion: the mean differs from plant to plant, and a sampler for each would cost more. */
    public int poisson(double mean) {
        if (mean <= 0) {
            return 0;
        } else if (mean > SMALL_MEAN) {
            return PoissonSampler.of(random, Math.min(mean, 1e9)).sample();
        } else if (mean != lastMean) {
            lastMean = mean;
            chanceOfNone = FastMath.exp(-mean);
        }
        int count = 0;
        double term = chanceOfNone;
        for (double left = random.nextDouble() - term; left >= 0 && term > 0; left -= term) {
            term *= mean / ++count;
        }
        return count;
    }

    /** A gamma variate with mean 1. */
    public double gamma(double shape) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1 / shape)
                .sample();
    }
}
