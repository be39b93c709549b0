package org.borerfield.models.logistic;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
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
        return new LogisticTwins(scenario, parameters, Solver.equations(new LogisticEquations(parameters), scenario));
    }

    private record LogisticTwins(Scenario scenario, Logistic parameters, Analyzable equations) implements Twins {
        @Override
        public Individuals individuals() {
            return new BirthDeath(new LogisticDemography(parameters), equations.dynamics(), series(), scenario);
        }

        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }
    }
}
