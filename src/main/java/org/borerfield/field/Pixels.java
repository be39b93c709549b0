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

    /** Each pixel's mean of a value given cell by cell, both row by row; NaN where none of its cells has one. */
    public double[] means(float[] byCell) {
        int cellsAcross = (width + 2 * margin) * cells;
        double[] means = new double[width * height];
        for (int pixel = 0; pixel < means.length; pixel++) {
            int first = firstCell(pixel / width) * cellsAcross + firstCell(pixel % width);
            int counted = 0;
            for (int i = 0; i < cells * cells; i++) {
                float value = byCell[first + i / cells * cellsAcross + i % cells];
                if (!Float.isNaN(value)) {
                    means[pixel] += value;
                    counted++;
                }
            }
            means[pixel] /= counted;
        }
        return means;
    }
}
