package org.borerfield.models.resourcecompetition;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.borerfield.environment.Weather;
import org.borerfield.meanfield.Analyzable;
import org.borerfield.meanfield.Forcing;
import org.borerfield.meanfield.Solver;
import org.borerfield.models.Individuals;
import org.borerfield.models.Model;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.birthdeath.BirthDeath;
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
        LocalDate start = keys.start();
        Forcing temperature;
        List<String> notes = List.of();
        if (keys.weather() != null && start != null) {
            int days = (int) Math.ceil(scenario.settings().duration());
            Weather weather = Weather.of(keys.weather(), start, days, scenario);
            temperature = new DailyMean(weather, days);
            notes = weather.notes();
        } else {
            double constant = Objects.requireNonNull(keys.parameters().temperature());
            temperature = time -> constant;
        }
        ResourceCompetition parameters = keys.resolve(scenario.settings().seed(), temperature);
        return new ResourceCompetitionTwins(
                scenario,
                parameters,
                Solver.equations(new ResourceCompetitionEquations(parameters), scenario),
                Optional.ofNullable(start),
                notes);
    }

    private record ResourceCompetitionTwins(
            Scenario scenario,
            ResourceCompetition parameters,
            Analyzable equations,
            Optional<LocalDate> start,
            List<String> notes)
            implements Twins {
        @Override
        public Individuals individuals() {
            return new BirthDeath(new Feeding(parameters), equations.dynamics(), series(), scenario);
        }

        @Override
        public List<Series> series() {
            return equations.dynamics().populations().stream().map(Series::of).toList();
        }

        @Override
        public OptionalDouble temperature(double time) {
            return OptionalDouble.of(parameters.temperature().at(time));
        }

        @Override
        public String unit(String population) {
            return population.equals(ResourceCompetition.RESOURCE) ? "units per plant" : "individuals per plant";
        }
    }
}
