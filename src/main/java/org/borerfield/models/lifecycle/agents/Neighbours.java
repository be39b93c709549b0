package org.borerfield.models.lifecycle.agents;

import org.borerfield.field.Kind;
import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.habitat.Competition;
import org.borerfield.models.lifecycle.habitat.StageRates;

/** The other larvae that one stage feels on its plant, with the death rate that each of them adds today. */
final class Neighbours {
    final Kind[] crowd;
    /** By habitat, then as in {@link #crowd}. */
    final double[][] crowding;
    /** A larva is among those counted, but does not crowd or eat itself. */
    final double[] ownCrowding;

    final Kind[] cannibals;
    final double[] cannibalism;
    final double ownCannibalism;

    Neighbours(Farm farm, Stage stage) {
        Competition competition = farm.plan.competition;
        StageRates today = farm.rates.of(stage);
        crowd = farm.plan.larvae;
        double[][] weights = competition.weights(stage);
        crowding = new double[stage.feeds ? weights.length : 0][crowd.length];
        ownCrowding = new double[crowding.length];
        for (int habitat = 0; habitat < crowding.length; habitat++) {
            for (int group = 0; group < crowd.length; group++) {
                crowding[habitat][group] = weights[habitat][group] * today.crowding();
            }
            ownCrowding[habitat] = crowding[habitat][competition.groupOf(stage)];
        }
        int[] eaters = competition.cannibals(stage);
        cannibals = new Kind[eaters.length];
        cannibalism = new double[eaters.length];
        for (int i = 0; i < eaters.length; i++) {
            cannibals[i] = crowd[eaters[i]];
            cannibalism[i] = farm.rates.of(competition.groups[eaters[i]]).cannibalism();
        }
        ownCannibalism = today.cannibalism();
    }
}
