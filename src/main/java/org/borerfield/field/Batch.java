package org.borerfield.field;

import java.util.Arrays;

/**
 * The insects of one kind on one tile, for {@link Insect#screen}. Most insects do nothing on most days but grow, and a
 * plain loop over their rows settles that many times faster than a step for each. An insect is known by its position.
 */
@SuppressWarnings("NullAway.Init") // Opened before any use.
public final class Batch {
    private Tile tile;
    private Grid grid;
    private int[] data;
    private int[] counts;
    private int columns;
    private int stride;
    private int end;
    int[] selected = {};
    int size;

    Batch() {}

    void open(Rows rows, Tile onTile, Grid onGrid) {
        tile = onTile;
        grid = onGrid;
        data = rows.data;
        counts = onTile.counts;
        columns = counts.length / Grid.TILE_CELLS;
        stride = rows.stride;
        end = rows.settled;
        size = 0;
    }

    public int insects() {
        return end / stride;
    }

    /** The first position. Go on with {@link #next} while the position is not negative. */
    public int first() {
        return end - stride;
    }

    public int next(int position) {
        return position - stride;
    }

    public int cell(int position) {
        return data[position];
    }

    public int host(int cell) {
        return grid.host(cell);
    }

    public float real(int position, int trait) {
        return Float.intBitsToFloat(data[position + Rows.TRAITS + trait]);
    }

    public void setReal(int position, int trait, double value) {
        data[position + Rows.TRAITS + trait] = Float.floatToRawIntBits((float) value);
    }

    /** The count in a cell of this tile, by the {@link Kind#column} of a counted kind. */
    public int count(int column, int cell) {
        return counts[Grid.local(cell) * columns + column];
    }

    public void addToPlant(int trait, int cell, double value) {
        tile.addToPlantTrait(trait, cell, value);
    }

    /** Has this insect take a full step after the screening. Steps come in the order of selection. */
    public void select(int position) {
        if (size == selected.length) {
            selected = Arrays.copyOf(selected, 2 * size + 256);
        }
        selected[size++] = position;
    }
}
