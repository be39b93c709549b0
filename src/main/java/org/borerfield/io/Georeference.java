package org.borerfield.io;

/**
 * Where a grid lies on the map.
 *
 * @param west the x of its western edge
 * @param south the y of its southern edge
 * @param metres false if the map's unit is, or looks like, degrees or feet
 */
public record Georeference(double west, double south, double cellWidth, double cellHeight, boolean metres) {
    /** A plain field, with its south-west corner at 0, 0. */
    public Georeference(double cellSizeInMetres) {
        this(0, 0, cellSizeInMetres, cellSizeInMetres, true);
    }

    /** For a file that names no unit: cells under 0.1 within the range of longitude and latitude are degrees. */
    static Georeference unmarked(double west, double south, double cellWidth, double cellHeight) {
        boolean degrees = cellWidth < 0.1 && Math.abs(west) <= 360 && Math.abs(south) <= 90;
        return new Georeference(west, south, cellWidth, cellHeight, !degrees);
    }

    /** The side of a square of a cell's area. */
    public double cellSize() {
        return cellWidth == cellHeight ? cellWidth : Math.sqrt(cellWidth * cellHeight);
    }

    /** With its south-west corner moved that many cells east and north. */
    public Georeference moved(int east, int north) {
        return new Georeference(west + east * cellWidth, south + north * cellHeight, cellWidth, cellHeight, metres);
    }
}
