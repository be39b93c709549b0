package org.borerfield.models.ricker;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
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
        return new RickerTwins(scenario, parameters, Solver.equations(new RickerEquations(parameters), scenario));
    }

    private record RickerTwins(Scenario scenario, Ricker parameters, Analyzable equations) implements Twins {
        @Override
        public Individuals individuals() {
            return new BirthDeath(new RickerDemography(parameters), equations.dynamics(), series(), scenario);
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
