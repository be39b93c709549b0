package org.borerfield.field;

import java.util.Arrays;

/** A growing list of whole numbers, whose array is open to the engine's loops. */
final class IntList {
    private static final int SPARE = 64;

    int[] values = {};
    int size;

    void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2 + SPARE);
        }
        values[size++] = value;
    }

    /** Empties it, and gives back memory if it had become far too long. */
    void clear() {
        if (values.length > 4L * size + 32 * SPARE) {
            values = new int[2 * size];
        }
        size = 0;
    }
}
