package org.borerfield.cli;

import java.util.List;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Equations;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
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
        return new Twins() {
            @Override
            public List<Series> series() {
                return List.of(Series.of("larvae"));
            }

            @Override
            public Equations equations() {
                return Solver.equations(still, scenario);
            }

            @Override
            public Individuals individuals() {
                return new BirthDeath(faulty, still, series(), scenario);
            }
        };
    }
}
