package org.borerfield.models.lifecycle.agents;

import java.util.Arrays;
import org.borerfield.field.Batch;
import org.borerfield.field.Grid;
import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.habitat.Competition;
import org.borerfield.models.lifecycle.habitat.StageRates;

/** The death rates that one stage suffers today from the other larvae on its plant. */
final class Neighbours {
    /** Counts are summed this many at a time, since a loop over so few would cost more than the sum. */
    private static final int AT_ONCE = 4;

    /** The columns of the counts of feeding larvae, made up to a multiple of four by repeating the first. */
    private final int[] columns;
    /** By habitat, then as in the columns: the rate that one larva adds. */
    private final double[] crowding;
    /** A larva is among those counted, but does not crowd or eat itself. */
    private final double[] ownCrowding;

    private final double[] cannibalism;
    private final double ownCannibalism;
    private final boolean eaten;

    Neighbours(Farm farm, Stage stage) {
        Competition competition = farm.plan.competition;
        StageRates today = farm.rates.of(stage);
        int groups = stage.feeds ? competition.groups.length : 0;
        columns = new int[(groups + AT_ONCE - 1) / AT_ONCE * AT_ONCE];
        Arrays.setAll(columns, group -> farm.plan.larvae[group < groups ? group : 0].column());
        double[][] weights = competition.weights(stage);
        crowding = new double[weights.length * columns.length];
        ownCrowding = new double[weights.length];
        for (int habitat = 0; habitat < weights.length && stage.feeds; habitat++) {
            for (int group = 0; group < groups; group++) {
                crowding[habitat * columns.length + group] = weights[habitat][group] * today.crowding();
            }
            ownCrowding[habitat] = crowding[habitat * columns.length + competition.groupOf(stage)];
        }
        cannibalism = new double[columns.length];
        for (int group : competition.cannibals(stage)) {
            cannibalism[group] = farm.rates.of(competition.groups[group]).cannibalism();
        }
        eaten = competition.cannibals(stage).length > 0;
        ownCannibalism = today.cannibalism();
    }

    /** For each insect of a batch, in the order of the walk: (1 + crowding) × (1 + cannibalism). */
    void risks(Batch batch, double[] risks) {
        if (eaten || columns.length > AT_ONCE) {
            for (int at = batch.last(), i = 0; at >= 0; at -= batch.stride(), i++) {
                int cell = batch.rows()[at];
                risks[i] = (1 + crowding(batch, cell, batch.hosts()[cell])) * (1 + cannibalism(batch, cell));
            }
            return;
        }
        int[] rows = batch.rows();
        int[] counts = batch.counts();
        byte[] hosts = batch.hosts();
        double[] rates = crowding;
        int width = batch.columns();
        int first = columns[0];
        int second = columns[1];
        int third = columns[2];
        int fourth = columns[3];
        for (int at = batch.last(), stride = batch.stride(), i = 0; at >= 0; at -= stride, i++) {
            int cell = rows[at];
            int habitat = hosts[cell];
            int plant = Grid.local(cell) * width;
            int own = habitat * AT_ONCE;
            risks[i] = 1
                    + (rates[own + 3] * counts[plant + fourth]
                            + rates[own + 2] * counts[plant + third]
                            + (rates[own + 1] * counts[plant + second] + rates[own] * counts[plant + first])
                            - ownCrowding[habitat]);
        }
    }

    double crowding(Batch tile, int cell, int habitat) {
        return sum(crowding, habitat * columns.length, tile, cell) - ownCrowding[habitat];
    }

    double cannibalism(Batch tile, int cell) {
        return eaten ? sum(cannibalism, 0, tile, cell) - ownCannibalism : 0;
    }

    private double sum(double[] rates, int first, Batch tile, int cell) {
        int[] counts = tile.counts();
        int plant = Grid.local(cell) * tile.columns();
        double sum = 0;
        int group = 0;
        do {
            int at = first + group;
            sum += rates[at + 3] * counts[plant + columns[group + 3]]
                    + rates[at + 2] * counts[plant + columns[group + 2]]
                    + (rates[at + 1] * counts[plant + columns[group + 1]] + rates[at] * counts[plant + columns[group]]);
            group += AT_ONCE;
        } while (group < columns.length);
        return sum;
    }
}
