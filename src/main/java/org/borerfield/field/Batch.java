package org.borerfield.field;

/**
 * The insects of one kind on one tile, for {@link Insect#screen}. Most insects do nothing on most days but grow, and a
 * plain loop over their rows settles that several times faster than a step for each. The arrays are the tile's own.
 */
@SuppressWarnings("NullAway.Init") // Opened before any use.
public final class Batch {
    /** A row begins with its insect's cell, and its traits begin at this offset. A real trait is the bits of a float. */
    public static final int TRAITS = Rows.TRAITS;

    private Tile tile;
    private Grid grid;
    private Rows rows;
    int[] selected = {};
    int size;

    Batch() {}

    void open(Rows ofKind, Tile onTile, Grid onGrid) {
        tile = onTile;
        grid = onGrid;
        rows = ofKind;
        size = 0;
    }

    public int[] rows() {
        return rows.data;
    }

    public int stride() {
        return rows.stride;
    }

    /** Where the last row begins. Walk from there down to 0. */
    public int last() {
        return rows.settled - rows.stride;
    }

    /** The host of each cell of the whole field. */
    public byte[] hosts() {
        return grid.hostAt;
    }

    /** By {@link Grid#local} cell, then by {@link Kind#column}. */
    public int[] counts() {
        return tile.counts;
    }

    public int columns() {
        return tile.counts.length / Grid.TILE_CELLS;
    }

    /** By trait, then by {@link Grid#local} cell. */
    public double[] plantTraits() {
        return tile.plantTraitsToWrite();
    }

    /** Has the insects at the first {@code count} of these positions take a full step, in that order, which must be downward. */
    public void select(int[] positions, int count) {
        selected = positions;
        size = count;
    }
}
