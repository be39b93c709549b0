package org.borerfield.models.common;

import org.apache.commons.math3.util.FastMath;
import org.borerfield.meanfield.Forcing;

/**
 * Multiplies a rate by a log-normal factor of mean 1, drawn afresh for each interval. The factor is a hash of the
 * stream and the interval's number, so any solver and any individual finds the same one, in any order.
 */
record Noise(Forcing rate, double sigma, double interval, long stream) implements Forcing {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    static Noise on(Forcing rate, double variation, double interval, long seed, String name) {
        long stream = mix(seed + GOLDEN);
        for (int i = 0; i < name.length(); i++) {
            stream = mix(stream + GOLDEN * name.charAt(i));
        }
        return new Noise(rate, Math.sqrt(FastMath.log1p(variation * variation)), interval, stream);
    }

    @Override
    public double at(double time) {
        long draw = 2 * index(time);
        double normal = Math.sqrt(-2 * FastMath.log(uniform(draw))) * FastMath.cos(2 * Math.PI * uniform(draw + 1));
        return rate.at(time) * FastMath.exp(sigma * normal - sigma * sigma / 2);
    }

    @Override
    public double nextJump(double time) {
        return (index(time) + 1) * interval;
    }

    @Override
    public double cycle() {
        return Math.max(rate.cycle(), interval);
    }

    @Override
    public double longestStep() {
        return rate.longestStep();
    }

    /** Division can round across a jump, so the products that {@link #nextJump} returns have the last word. */
    private long index(double time) {
        long index = (long) Math.floor(time / interval);
        return index * interval > time ? index - 1 : (index + 1) * interval <= time ? index + 1 : index;
    }

    /** Above 0 and at most 1. */
    private double uniform(long draw) {
        return ((mix(stream + GOLDEN * draw) >>> 11) + 1) * 0x1p-53;
    }

    /** The output function of SplitMix64. */
    private static long mix(long bits) {
        long z = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
