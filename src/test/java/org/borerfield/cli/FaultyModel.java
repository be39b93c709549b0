package org.borerfield.cli;

import java.util.List;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeathTwins;
import org.borerfield.models.birthdeath.Demography;
import org.borerfield.scenario.Scenario;

/** A model from outside the product, whose individuals fail on a crowded plant. */
public final class FaultyModel implements Model {
    record Keys() {}

    @Override
    public String name() {
        return "faulty";
    }

    @Override
    public String description() {
        return "Fails on purpose";
    }

    @Override
    public Class<? extends Record> keys() {
        return Keys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        Dynamics still = new Dynamics() {
            @Override
            public List<String> populations() {
                return List.of("larvae");
            }

            @Override
            public double[] initial() {
                return new double[] {2};
            }

            @Override
            public void growth(double time, double[] density, double[] growth) {
                growth[0] = 0;
            }
        };
        Demography faulty = (crowd, births, deaths) -> {
            if (crowd.all(0) > 3) {
                throw new IllegalStateException("a larva fell off");
            }
        };
        return BirthDeathTwins.of(scenario, still, faulty);
    }
}
