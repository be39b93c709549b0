package org.borerfield.models.lotkavolterra;

import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeathTwins;
import org.borerfield.scenario.Scenario;

/** The {@code lotka-volterra} model. */
public final class LotkaVolterraModel implements Model {
    @Override
    public String name() {
        return "lotka-volterra";
    }

    @Override
    public String description() {
        return "Lotka-Volterra competition between any number of species";
    }

    @Override
    public Class<? extends Record> keys() {
        return LotkaVolterraKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        LotkaVolterra parameters = scenario.keys(LotkaVolterraKeys.class)
                .resolve(scenario.settings().seed());
        return BirthDeathTwins.of(
                scenario, new LotkaVolterraEquations(parameters), new LotkaVolterraDemography(parameters));
    }
}
