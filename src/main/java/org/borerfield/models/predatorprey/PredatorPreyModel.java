package org.borerfield.models.predatorprey;

import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeathTwins;
import org.borerfield.scenario.Scenario;

/** The {@code predator-prey} model. */
public final class PredatorPreyModel implements Model {
    @Override
    public String name() {
        return "predator-prey";
    }

    @Override
    public String description() {
        return "Lotka-Volterra predator and prey";
    }

    @Override
    public Class<? extends Record> keys() {
        return PredatorPreyKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        PredatorPrey parameters = scenario.keys(PredatorPreyKeys.class)
                .resolve(scenario.settings().seed());
        return BirthDeathTwins.of(
                        scenario, new PredatorPreyEquations(parameters), new PredatorPreyDemography(parameters))
                .in("month", "individuals in the area");
    }
}
