package org.borerfield.models.logistic;

import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeathTwins;
import org.borerfield.scenario.Scenario;

/** The {@code logistic} model. */
public final class LogisticModel implements Model {
    @Override
    public String name() {
        return "logistic";
    }

    @Override
    public String description() {
        return "Logistic growth of one population to its carrying capacity";
    }

    @Override
    public Class<? extends Record> keys() {
        return LogisticKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        Logistic parameters =
                scenario.keys(LogisticKeys.class).resolve(scenario.settings().seed());
        return BirthDeathTwins.of(scenario, new LogisticEquations(parameters), new LogisticDemography(parameters));
    }
}
