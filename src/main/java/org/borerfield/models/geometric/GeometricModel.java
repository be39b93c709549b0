package org.borerfield.models.geometric;

import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeathTwins;
import org.borerfield.scenario.Scenario;

/** The {@code geometric} model. */
public final class GeometricModel implements Model {
    @Override
    public String name() {
        return "geometric";
    }

    @Override
    public String description() {
        return "Geometric growth of one population, a step a generation";
    }

    @Override
    public Class<? extends Record> keys() {
        return GeometricKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        Geometric parameters =
                scenario.keys(GeometricKeys.class).resolve(scenario.settings().seed());
        return BirthDeathTwins.of(scenario, new GeometricEquations(parameters), new GeometricDemography(parameters));
    }
}
