package org.borerfield.models.lifecycle.cohorts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.borerfield.models.lifecycle.habitat.Squares;
import org.borerfield.scenario.Edges;

/** Where those that leave a square come down: the individuals' own distribution of flights, summed over squares. */
final class DispersalKernel {
    /** Evenly spread lengths, as many as in the individuals' table of hops, each flown in several directions. */
    private static final int LENGTHS = 4096;

    private static final int DIRECTIONS = 16;
    private static final double GOLDEN = 0.6180339887498949;

    private final int across;
    private final int down;
    /** By row, then column of the shift, from the lowest of each. */
    private final double[][] weights;

    private final int lowestEast;
    private final int lowestSouth;
    /** The square's column or row that each shifted one comes to by the rule of the edges; -1 if it is lost. */
    private final int[] columns;

    private final int[] rows;
    private final double[][] shifted;

    /** A flight, in metres east and south, from two numbers between 0 and 1. */
    interface Flights {
        double[] displacement(double forLength, double forDirection);
    }

    static DispersalKernel hops(double meanMetres, Squares squares, Edges edges) {
        return new DispersalKernel(
                (forLength, forDirection) -> {
                    double length = -meanMetres * StrictMath.log(1 - forLength);
                    double angle = 2 * Math.PI * forDirection;
                    return new double[] {length * StrictMath.cos(angle), length * StrictMath.sin(angle)};
                },
                squares,
                edges);
    }

    DispersalKernel(Flights flights, Squares squares, Edges edges) {
        across = squares.across();
        down = squares.down();
        double[][] all = new double[2 * down + 1][2 * across + 1];
        int[] bounds = {0, 0, 0, 0};
        for (int i = 0; i < LENGTHS * DIRECTIONS; i++) {
            int length = i / DIRECTIONS;
            double[] metres =
                    flights.displacement((length + 0.5) / LENGTHS, (i % DIRECTIONS + length * GOLDEN % 1) / DIRECTIONS);
            double east = metres[0] / squares.width();
            double south = metres[1] / squares.height();
            // It takes off from anywhere in its square, so one flight is shared among four.
            for (int corner = 0; corner < 4; corner++) {
                double x = Math.floor(east) + corner % 2;
                double y = Math.floor(south) + (corner >> 1);
                int column = folded(x, across, edges);
                int row = folded(y, down, edges);
                all[row + down][column + across] +=
                        (1 - Math.abs(east - x)) * (1 - Math.abs(south - y)) / LENGTHS / DIRECTIONS;
                bounds = new int[] {
                    Math.min(bounds[0], column),
                    Math.max(bounds[1], column),
                    Math.min(bounds[2], row),
                    Math.max(bounds[3], row)
                };
            }
        }
        lowestEast = bounds[0];
        lowestSouth = bounds[2];
        int end = bounds[1] + across + 1;
        weights = Arrays.stream(all, lowestSouth + down, bounds[3] + down + 1)
                .map(row -> Arrays.copyOfRange(row, lowestEast + across, end))
                .toArray(double[][]::new);
        columns = IntStream.range(lowestEast, across + bounds[1])
                .map(column -> edges.landing(column, across))
                .toArray();
        rows = IntStream.range(lowestSouth, down + bounds[3])
                .map(row -> edges.landing(row, down))
                .toArray();
        shifted = new double[rows.length][columns.length];
    }

    /** The shortest shift that has the same effect. */
    private static int folded(double shift, int size, Edges edges) {
        if (edges == Edges.ABSORB) {
            return (int) Math.max(-size, Math.min(size, shift));
        }
        int period = edges == Edges.REFLECT ? 2 * size : size;
        return Math.floorMod((long) shift + period / 2, period) - period / 2;
    }

    /** The share that comes down in the square that it left. */
    double staying() {
        return weights[-lowestSouth][-lowestEast];
    }

    /** Replaces the numbers that leave each square by those that land in it. */
    void spread(double[] bySquare) {
        for (int square = 0; square < bySquare.length; square++) {
            double leaving = bySquare[square];
            for (int row = 0; leaving > 0 && row < weights.length; row++) {
                double[] from = weights[row];
                double[] to = shifted[square / across + row];
                for (int column = 0, first = square % across; column < from.length; column++) {
                    to[first + column] += leaving * from[column];
                }
            }
        }
        Arrays.fill(bySquare, 0);
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; rows[row] >= 0 && column < columns.length; column++) {
                if (columns[column] >= 0) {
                    bySquare[rows[row] * across + columns[column]] += shifted[row][column];
                }
            }
            Arrays.fill(shifted[row], 0);
        }
    }
}
