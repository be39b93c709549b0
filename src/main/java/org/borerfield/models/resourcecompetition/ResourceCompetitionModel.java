package org.borerfield.models.resourcecompetition;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.scenario.Scenario;

/** The {@code resource-competition} model. */
public final class ResourceCompetitionModel implements Model {
    @Override
    public String name() {
        return "resource-competition";
    }

    @Override
    public String description() {
        return "Insects competing for one resource at a temperature (Mwalusepo et al. 2014)";
    }

    @Override
    public Class<? extends Record> keys() {
        return ResourceCompetitionKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        ResourceCompetitionKeys keys = scenario.keys(ResourceCompetitionKeys.class);
        double fixed = keys.parameters().temperature();
        ResourceCompetition parameters = keys.resolve(scenario.settings().seed(), time -> fixed);
        return new ResourceCompetitionTwins(
                parameters, Solver.equations(new ResourceCompetitionEquations(parameters), scenario));
    }

    private record ResourceCompetitionTwins(ResourceCompetition parameters, Analyzable equations) implements Twins {
        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }

        @Override
        public String unit(String population) {
            return population.equals(ResourceCompetition.RESOURCE) ? "units per plant" : "individuals per plant";
        }
    }
}
