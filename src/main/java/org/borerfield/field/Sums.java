package org.borerfield.field;

import java.io.Serializable;
import java.util.Arrays;

/** What the individuals of a whole field have added to its running sums in a step. */
final class Sums implements Serializable {
    private static final long serialVersionUID = 1L;

    private double[] values = {};

    /** Takes over a tile's share. Tiles must come in order, so that rounding is the same on any threads. */
    void collect(Tile tile) {
        if (tile.sums.length > values.length) {
            values = Arrays.copyOf(values, tile.sums.length);
        }
        for (int sum = 0; sum < tile.sums.length; sum++) {
            values[sum] += tile.sums[sum];
            tile.sums[sum] = 0;
        }
    }

    double get(int sum) {
        return sum < values.length ? values[sum] : 0;
    }

    void clear() {
        Arrays.fill(values, 0);
    }
}
