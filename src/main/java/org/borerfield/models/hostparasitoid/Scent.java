package org.borerfield.models.hostparasitoid;

import java.util.Arrays;
import org.borerfield.field.Chance;
import org.borerfield.field.Grid;
import org.borerfield.field.Kernel;

/**
 * How attractive each plant is to one parasitoid this season, and which plants its wasps have visited. Wasps on any
 * tile may mark a plant: they all write the same value, and nobody reads it until the next phase.
 */
final class Scent {
    /** Plants that a wasp compares within her flight before each visit. */
    private static final int NEAR_PLANTS = 12;

    final double[] attractiveness;
    final boolean[] visited;
    /** The running total of attractiveness, and for each equal part of the whole, the cell where that part begins. */
    private final double[] reached;

    private final int[] guide;

    Scent(Grid grid) {
        attractiveness = new double[grid.slots()];
        visited = new boolean[grid.slots()];
        reached = new double[grid.slots()];
        guide = new int[grid.slots()];
    }

    void spread() {
        Arrays.fill(visited, false);
        double total = 0;
        for (int cell = 0; cell < reached.length; cell++) {
            total += attractiveness[cell];
            reached[cell] = total;
        }
        for (int part = 0, cell = 0; part < guide.length; part++) {
            while (cell < reached.length - 1 && reached[cell] <= total * part / guide.length) {
                cell++;
            }
            guide[part] = cell;
        }
    }

    /** A plant of the whole field, in proportion to its attractiveness. */
    int anywhere(Chance chance) {
        double draw = chance.uniform();
        int cell = guide[(int) (draw * guide.length)];
        while (cell < reached.length - 1 && reached[cell] <= draw * reached[reached.length - 1]) {
            cell++;
        }
        return cell;
    }

    /** One of a few plants within a flight of a cell, in proportion to its attractiveness; may be {@link Grid#OUTSIDE}. */
    int near(int from, Kernel flight, Grid grid, Chance chance) {
        int chosen = Grid.OUTSIDE;
        double seen = 0;
        for (int i = 0; i < NEAR_PLANTS; i++) {
            int cell = flight.land(grid, from, chance);
            double pull = cell == Grid.OUTSIDE ? 0 : attractiveness[cell];
            seen += pull;
            chosen = chance.uniform() * seen < pull ? cell : chosen;
        }
        return chosen;
    }
}
