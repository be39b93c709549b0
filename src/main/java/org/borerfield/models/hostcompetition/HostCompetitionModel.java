package org.borerfield.models.hostcompetition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.borerfield.environment.Landscape;
import org.borerfield.io.Numbers;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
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
        Optional<Landscape> drawn = Plots.drawn(keys, scenario);
        HostCompetition parameters = keys.resolve(scenario.settings().seed(), drawn);
        List<String> notes = new ArrayList<>(keys.notes());
        drawn.ifPresent(landscape -> notes.add("The landscape sets the hosts' shares, in the equations too: "
                + parameters.hosts().stream()
                        .map(host -> host.name() + " " + Numbers.percent(host.share()))
                        .collect(Collectors.joining(", "))
                + "."));
        return new HostCompetitionTwins(
                scenario,
                parameters,
                Solver.equations(new HostCompetitionEquations(parameters), scenario),
                new Plots(parameters, keys, scenario, drawn),
                List.copyOf(notes));
    }

    private record HostCompetitionTwins(
            Scenario scenario, HostCompetition parameters, Analyzable equations, Plots plots, List<String> notes)
            implements Twins {
        @Override
        public Individuals individuals() {
            return new BirthDeath(new HostDemography(parameters, plots), equations.dynamics(), series(), scenario);
        }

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
                    ? parameters.year().spans(scenario.settings().duration())
                    : List.of();
        }
    }
}
