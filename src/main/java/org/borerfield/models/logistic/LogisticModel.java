package org.borerfield.models.logistic;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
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
        return new LogisticTwins(parameters, Solver.equations(new LogisticEquations(parameters), scenario));
    }

    private record LogisticTwins(Logistic parameters, Analyzable equations) implements Twins {
        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }
    }
}
