package org.borerfield.models.ricker;

import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeathTwins;
import org.borerfield.scenario.Scenario;

/** The {@code ricker} model. */
public final class RickerModel implements Model {
    @Override
    public String name() {
        return "ricker";
    }

    @Override
    public String description() {
        return "Ricker's density-dependent growth, a step a generation";
    }

    @Override
    public Class<? extends Record> keys() {
        return RickerKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        Ricker parameters =
                scenario.keys(RickerKeys.class).resolve(scenario.settings().seed());
        return BirthDeathTwins.of(scenario, new RickerEquations(parameters), new RickerDemography(parameters));
    }
}
