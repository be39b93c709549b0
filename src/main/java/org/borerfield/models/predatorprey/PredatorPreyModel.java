package org.borerfield.models.predatorprey;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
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
        return new PredatorPreyTwins(
                scenario, parameters, Solver.equations(new PredatorPreyEquations(parameters), scenario));
    }

    private record PredatorPreyTwins(Scenario scenario, PredatorPrey parameters, Analyzable equations)
            implements Twins {
        @Override
        public Individuals individuals() {
            return new BirthDeath(new PredatorPreyDemography(parameters), equations.dynamics(), series(), scenario);
        }

        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }

        @Override
        public String timeUnit() {
            return "month";
        }

        @Override
        public String unit(String population) {
            return "individuals in the area";
        }
    }
}
