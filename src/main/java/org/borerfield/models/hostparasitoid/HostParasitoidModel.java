package org.borerfield.models.hostparasitoid;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.scenario.Scenario;

/** The {@code host-parasitoid} model. */
public final class HostParasitoidModel implements Model {
    @Override
    public String name() {
        return "host-parasitoid";
    }

    @Override
    public String description() {
        return "A stem borer and its parasitoids, a step a season (Karuku 2002)";
    }

    @Override
    public Class<? extends Record> keys() {
        return HostParasitoidKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        HostParasitoid parameters = scenario.keys(HostParasitoidKeys.class)
                .resolve(scenario.settings().seed());
        return new HostParasitoidTwins(
                scenario, parameters, Solver.equations(new HostParasitoidEquations(parameters), scenario));
    }

    private record HostParasitoidTwins(Scenario scenario, HostParasitoid parameters, Analyzable equations)
            implements Twins {
        @Override
        public Individuals individuals() {
            return new Hunt(parameters, equations.dynamics(), series(), scenario);
        }

        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }

        @Override
        public String timeUnit() {
            return "season";
        }

        @Override
        public String unit(String population) {
            return "individuals per 100 plants";
        }
    }
}
