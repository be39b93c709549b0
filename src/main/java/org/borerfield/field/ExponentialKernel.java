package org.borerfield.field;

/** Draws from a table of evenly spread flights, so that a flight costs one random number and no logarithm. */
final class ExponentialKernel implements Kernel {
    /** Cuts the tail at nine times the mean distance. */
    private static final int FLIGHTS = 4096;

    private final int[] along = new int[FLIGHTS];
    private final int[] across = new int[FLIGHTS];

    ExponentialKernel(double meanCells) {
        for (int i = 0; i < FLIGHTS; i++) {
            double distance = -meanCells * StrictMath.log((i + 0.5) / FLIGHTS);
            double angle = spread(i, 5) * Math.PI / 2;
            // It takes off from anywhere in its cell, so flights shorter than a cell still cross borders at times.
            along[i] = (int) Math.floor(spread(i, 2) + distance * StrictMath.cos(angle));
            across[i] = (int) Math.floor(spread(i, 3) + distance * StrictMath.sin(angle));
        }
    }

    /** Multiples of a square root fill the interval from 0 to 1 evenly. */
    private static double spread(int index, int prime) {
        return ((index + 0.5) * Math.sqrt(prime)) % 1;
    }

    @Override
    public int land(Grid grid, int from, Chance chance) {
        int draw = chance.below(8 * FLIGHTS);
        // By arithmetic, since tests of random bits would be mispredicted half the time.
        int first = along[draw >> 3] * (1 - 2 * (draw & 1));
        int second = across[draw >> 3] * (1 - (draw & 2));
        int swap = (second - first) * ((draw >> 2) & 1);
        return grid.shift(from, first + swap, second - swap);
    }
}
