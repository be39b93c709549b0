package org.borerfield.models.hostcompetition;

import java.util.List;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.scenario.Scenario;

/** The {@code host-competition} model. */
public final class HostCompetitionModel implements Model {
    @Override
    public String name() {
        return "host-competition";
    }

    @Override
    public String description() {
        return "Stem borers competing on crops and wild grasses (Otieno 2001)";
    }

    @Override
    public Class<? extends Record> keys() {
        return HostCompetitionKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        HostCompetitionKeys keys = scenario.keys(HostCompetitionKeys.class);
        HostCompetition parameters = keys.resolve(scenario.settings().seed());
        return new HostCompetitionTwins(
                parameters,
                Solver.equations(new HostCompetitionEquations(parameters), scenario),
                scenario.settings().duration(),
                keys.notes());
    }

    private record HostCompetitionTwins(
            HostCompetition parameters, Analyzable equations, double duration, List<String> notes) implements Twins {
        @Override
        public List<Series> series() {
            return parameters.series();
        }

        @Override
        public String unit(String population) {
            return "larvae per plant";
        }

        @Override
        public List<Span> seasons() {
            return parameters.hosts().stream().anyMatch(HostCompetition.Host::seasonal)
                    ? parameters.year().spans(duration)
                    : List.of();
        }
    }
}
