package org.borerfield.models.lifecycle.habitat;

import org.borerfield.models.lifecycle.keys.Host;

/**
 * How the plants of a pixel are simulated. They stand on a square lattice. Where a landscape holds too many, each pixel
 * is cut into equal parts, and one stand of plants represents them all: an insect moves by true distances, and meets
 * the others that are on the same plant of their own parts.
 *
 * @param stand the simulated cells along a side of a pixel
 * @param parts the parts along a side of a pixel; 1 if every plant is simulated
 */
public record Sampling(double pixelSize, int stand, int parts) {
    /** In a smaller stand, siblings would hardly ever part. */
    private static final int SMALLEST_STAND = 4;

    private static final double SQUARE_METRES = 10_000;

    /** For the densest host of a landscape that holds {@code plants} in all. */
    static Sampling of(double pixelSize, double highestDensity, double plants, int mostPlants) {
        int side = (int) Math.max(1, Math.ceil(pixelSize * Math.sqrt(highestDensity / SQUARE_METRES) - 1e-6));
        int parts = (int) Math.max(
                1,
                Math.min(
                        Math.min(side / SMALLEST_STAND, Short.MAX_VALUE),
                        Math.ceil(Math.sqrt(plants / mostPlants) - 1e-9)));
        return new Sampling(pixelSize, (side + parts - 1) / parts, parts);
    }

    /** A host's plants per hectare. */
    static double density(Host host, double pixelSize) {
        Double stated = host.plantsPerHectare();
        return stated != null ? stated : SQUARE_METRES / Math.min(1, pixelSize * pixelSize);
    }

    static double hectares(double pixels, double pixelSize) {
        return pixels * pixelSize * pixelSize / SQUARE_METRES;
    }

    public boolean isSampled() {
        return parts > 1;
    }

    /** The real plants or insects that each simulated one stands for. */
    public double weight() {
        return (double) parts * parts;
    }

    /** The distance between neighbouring cells of the lattice, in metres. */
    public double spacing() {
        return pixelSize / stand / parts;
    }
}
