package org.borerfield.models.lotkavolterra;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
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
        return new LotkaVolterraTwins(
                scenario, parameters, Solver.equations(new LotkaVolterraEquations(parameters), scenario));
    }

    private record LotkaVolterraTwins(Scenario scenario, LotkaVolterra parameters, Analyzable equations)
            implements Twins {
        @Override
        public Individuals individuals() {
            return new BirthDeath(new LotkaVolterraDemography(parameters), equations.dynamics(), series(), scenario);
        }

        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }
    }
}
