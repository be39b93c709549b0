package org.borerfield.models.exponential;

import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeathTwins;
import org.borerfield.scenario.Scenario;

/** The {@code exponential} model. */
public final class ExponentialModel implements Model {
    @Override
    public String name() {
        return "exponential";
    }

    @Override
    public String description() {
        return "Exponential growth or decay of one population";
    }

    @Override
    public Class<? extends Record> keys() {
        return ExponentialKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        Exponential parameters =
                scenario.keys(ExponentialKeys.class).resolve(scenario.settings().seed());
        return BirthDeathTwins.of(
                scenario, new ExponentialEquations(parameters), new ExponentialDemography(parameters));
    }
}
