package org.borerfield.models.lifecycle.agents;

import java.util.Arrays;
import org.borerfield.field.Batch;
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

    double crowding(Batch tile, int cell, int habitat) {
        return sum(crowding, habitat * columns.length, tile, cell) - ownCrowding[habitat];
    }

    double cannibalism(Batch tile, int cell) {
        return eaten ? sum(cannibalism, 0, tile, cell) - ownCannibalism : 0;
    }

    private double sum(double[] rates, int first, Batch tile, int cell) {
        double sum = four(rates, first, 0, tile, cell);
        if (columns.length > AT_ONCE) {
            for (int group = AT_ONCE; group < columns.length; group += AT_ONCE) {
                sum += four(rates, first, group, tile, cell);
            }
        }
        return sum;
    }

    private double four(double[] rates, int first, int group, Batch tile, int cell) {
        return (rates[first + group] * tile.count(columns[group], cell)
                        + rates[first + group + 1] * tile.count(columns[group + 1], cell))
                + (rates[first + group + 2] * tile.count(columns[group + 2], cell)
                        + rates[first + group + 3] * tile.count(columns[group + 3], cell));
    }
}
