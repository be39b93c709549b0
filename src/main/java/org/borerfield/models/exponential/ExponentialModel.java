package org.borerfield.models.exponential;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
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
        return new ExponentialTwins(
                scenario, parameters, Solver.equations(new ExponentialEquations(parameters), scenario));
    }

    private record ExponentialTwins(Scenario scenario, Exponential parameters, Analyzable equations) implements Twins {
        @Override
        public Individuals individuals() {
            return new BirthDeath(new ExponentialDemography(parameters), equations.dynamics(), series(), scenario);
        }

        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }
    }
}
