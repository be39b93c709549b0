package org.borerfield.models.geometric;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
import org.borerfield.scenario.Scenario;

/** The {@code geometric} model. */
public final class GeometricModel implements Model {
    @Override
    public String name() {
        return "geometric";
    }

    @Override
    public String description() {
        return "Geometric growth of one population, a step a generation";
    }

    @Override
    public Class<? extends Record> keys() {
        return GeometricKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        Geometric parameters =
                scenario.keys(GeometricKeys.class).resolve(scenario.settings().seed());
        return new GeometricTwins(scenario, parameters, Solver.equations(new GeometricEquations(parameters), scenario));
    }

    private record GeometricTwins(Scenario scenario, Geometric parameters, Analyzable equations) implements Twins {
        @Override
        public Individuals individuals() {
            return new BirthDeath(new GeometricDemography(parameters), equations.dynamics(), series(), scenario);
        }

        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }

        @Override
        public String timeUnit() {
            return "generation";
        }
    }
}
