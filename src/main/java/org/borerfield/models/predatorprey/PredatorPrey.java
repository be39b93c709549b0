package org.borerfield.models.predatorprey;

import org.borerfield.meanfield.Forcing;

/** The parameters, as the equations and the individuals read them. */
record PredatorPrey(
        Forcing preyGrowth,
        double predation,
        Forcing predatorDeath,
        double conversion,
        double initialPrey,
        double initialPredators) {}
