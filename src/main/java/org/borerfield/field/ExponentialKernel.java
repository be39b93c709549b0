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
        int first = (draw & 1) == 0 ? along[draw >> 3] : -along[draw >> 3];
        int second = (draw & 2) == 0 ? across[draw >> 3] : -across[draw >> 3];
        return (draw & 4) == 0 ? grid.shift(from, first, second) : grid.shift(from, second, first);
    }
}
