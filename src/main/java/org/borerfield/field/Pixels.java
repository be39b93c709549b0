package org.borerfield.field;

import org.borerfield.io.Georeference;

/**
 * How the user's map lies on the grid of plants. Scenarios give places in the map's pixels.
 *
 * @param width of the map, in pixels
 * @param cells the grid's cells along a side of each pixel
 * @param margin the pixels of surroundings that lie beyond each edge of the map
 * @param weight the real plants or insects that each simulated one stands for
 */
public record Pixels(int width, int height, int cells, int margin, double weight, Georeference place) {
    /** The pixel's column or row that holds a cell's. It lies outside the map for a cell of the surroundings. */
    public int pixel(int cell) {
        return cell / cells - margin;
    }

    /** The first column or row of cells in a pixel's. */
    public int firstCell(int pixel) {
        return (pixel + margin) * cells;
    }
}
