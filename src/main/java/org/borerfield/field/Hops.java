package org.borerfield.field;

/**
 * Hops in any direction with exponentially distributed lengths, in whole cells. They come from a table of evenly
 * spread hops, so that one costs a single random number and no logarithm.
 */
public final class Hops {
    /** This many hops cut the tail at nine times the mean distance. */
    private static final int HOPS = 4096;

    /** For each hop, its cells along one axis and then across it, side by side so that one fetch brings both. */
    private final int[] cells = new int[2 * HOPS];

    public Hops(double meanCells) {
        for (int i = 0; i < HOPS; i++) {
            double distance = -meanCells * StrictMath.log((i + 0.5) / HOPS);
            double angle = spread(i, 5) * Math.PI / 2;
            // It takes off from anywhere in its cell, so hops shorter than a cell still cross borders at times.
            cells[2 * i] = (int) Math.floor(spread(i, 2) + distance * StrictMath.cos(angle));
            cells[2 * i + 1] = (int) Math.floor(spread(i, 3) + distance * StrictMath.sin(angle));
        }
    }

    /** Multiples of a square root fill the interval from 0 to 1 evenly. */
    private static double spread(int index, int prime) {
        return ((index + 0.5) * Math.sqrt(prime)) % 1;
    }

    /** One hop, to be read with {@link #east} and {@link #south}. */
    public long draw(Chance chance) {
        int draw = chance.below(8 * HOPS);
        // By arithmetic, since tests of random bits would be mispredicted half the time.
        int first = cells[2 * (draw >> 3)] * (1 - 2 * (draw & 1));
        int second = cells[2 * (draw >> 3) + 1] * (1 - (draw & 2));
        int swap = (second - first) * ((draw >> 2) & 1);
        return ((long) (first + swap) << 32) | Integer.toUnsignedLong(second - swap);
    }

    public static int east(long hop) {
        return (int) (hop >> 32);
    }

    public static int south(long hop) {
        return (int) hop;
    }
}
