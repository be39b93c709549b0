package org.borerfield.run;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A layer of the first replicate's field at one time, row by row from the north-west. */
public record Snapshot(String name, String population, String unit, double time, Raster raster) {
    /** Means over squares of {@code block} cells a side; NaN where no cell has a value. */
    @SuppressWarnings("ArrayRecordComponent") // A copy of each large map would double its memory.
    public record Raster(int width, int height, int block, double[] values) {
        /** Averages a map over blocks, just large enough to leave at most {@code side} of them along each edge. */
        public static Raster of(int width, int height, IntToDoubleFunction value, int side) {
            int block = (Math.max(width, height) + side - 1) / side;
            int across = (width + block - 1) / block;
            int down = (height + block - 1) / block;
            double[] sums = new double[across * down];
            int[] counts = new int[sums.length];
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    double cell = value.applyAsDouble(y * width + x);
                    if (!Double.isNaN(cell)) {
                        sums[y / block * across + x / block] += cell;
                        counts[y / block * across + x / block]++;
                    }
                }
            }
            Arrays.setAll(sums, i -> sums[i] / counts[i]);
            return new Raster(across, down, block, sums);
        }
    }
}
