package org.borerfield.io;

import java.util.OptionalDouble;

/**
 * Where a grid lies on the map. The corner and the cell are in the map's own unit.
 *
 * @param west the x of its western edge
 * @param south the y of its southern edge
 * @param metres false if the map's unit is, or looks like, degrees or feet
 * @param eastScale metres on the ground for one unit of x; NaN if the map does not say
 * @param northScale the same for y
 */
public record Georeference(
        double west,
        double south,
        double cellWidth,
        double cellHeight,
        boolean metres,
        double eastScale,
        double northScale) {
    /** A map whose unit is either a true metre or unknown. */
    public Georeference(double west, double south, double cellWidth, double cellHeight, boolean metres) {
        this(west, south, cellWidth, cellHeight, metres, metres ? 1 : Double.NaN, metres ? 1 : Double.NaN);
    }

    /** A plain field, with its south-west corner at 0, 0. */
    public Georeference(double cellSizeInMetres) {
        this(0, 0, cellSizeInMetres, cellSizeInMetres, true);
    }

    /** The side of a square of a cell's area, in the map's unit. */
    public double cellSize() {
        return cellWidth == cellHeight ? cellWidth : Math.sqrt(cellWidth * cellHeight);
    }

    /** The side of a square of a cell's area, in metres on the ground; empty if the map does not say. */
    public OptionalDouble groundSize() {
        double size = cellSize() * Math.sqrt(eastScale * northScale);
        return size > 0 && Double.isFinite(size) ? OptionalDouble.of(size) : OptionalDouble.empty();
    }

    /** With its south-west corner moved that many cells east and north. */
    public Georeference moved(int east, int north) {
        return new Georeference(
                west + east * cellWidth,
                south + north * cellHeight,
                cellWidth,
                cellHeight,
                metres,
                eastScale,
                northScale);
    }
}
