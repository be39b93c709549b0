package org.borerfield.models.resourcecompetition;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.borerfield.environment.WeatherKeys;
import org.borerfield.meanfield.Forcing;
import org.borerfield.models.common.Names;
import org.borerfield.models.common.Rate;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

record ResourceCompetitionKeys(
        @Key(help = "the model's parameters") Parameters parameters,

        @Key(
                help = "the density of each species, and the resource, at time 0",
                unit = "per plant",
                min = 0,
                max = 1e100)
        Map<String, Double> initial,

        @Key(help = "the date at time 0") @Nullable LocalDate start,

        @Key(help = "daily weather, in place of a constant temperature") @Nullable
        WeatherKeys weather) {
    ResourceCompetitionKeys {
        if ((weather == null) == (parameters.temperature() == null)) {
            throw new BadKeyException(
                    "parameters.temperature",
                    weather == null
                            ? "is missing. Give a constant temperature in °C, or 'start' and 'weather'."
                            : "cannot stand beside 'weather'. Remove one; 'temperature: null' removes an inherited one.");
        } else if (weather != null && start == null) {
            throw new BadKeyException("start", "is missing. Weather needs the date at time 0, such as 2020-01-01.");
        }
        Names.requireInitial(
                initial,
                Stream.concat(parameters.species().keySet().stream(), Stream.of(ResourceCompetition.RESOURCE))
                        .toList());
    }

    record Parameters(
            @Key(help = "a constant temperature, T", unit = "°C", min = -50, max = 70) @Nullable
            Double temperature,

            @Key(help = "width of every species' response to temperature, w", unit = "°C", above = 0)
            double tolerance,

            @Key(help = "rate at which the resource renews, beta", unit = "per day", min = 0)
            double supplyRate,

            @Key(help = "level of the resource when nothing eats it, S", unit = "units per plant", min = 0)
            double supplyPoint,

            @Key(help = "the competing species, by name") Map<String, Species> species) {
        Parameters {
            Names.requireSome("species", species.keySet(), ResourceCompetition.RESOURCE);
        }
    }

    record Species(
            @Key(help = "birth rate at the best temperature with plenty to eat, r", unit = "per day", min = 0)
            Rate maxGrowth,

            @Key(help = "death rate, m", unit = "per day", above = 0)
            double mortality,

            @Key(help = "level of the resource that gives half the birth rate, k", unit = "units per plant", above = 0)
            double halfSaturation,

            @Key(help = "resource eaten for each birth, alpha", unit = "units per individual", above = 0)
            double consumption,

            @Key(help = "the best temperature", unit = "°C", min = -50, max = 70)
            double optimum) {
        Species {
            maxGrowth.requireNotNegative("max_growth");
        }
    }

    ResourceCompetition resolve(long seed, Forcing temperature) {
        List<ResourceCompetition.Species> species = new ArrayList<>();
        parameters
                .species()
                .forEach((name, one) -> species.add(new ResourceCompetition.Species(
                        name,
                        one.maxGrowth().overTime(seed, name),
                        one.maxGrowth().mean(),
                        one.mortality(),
                        one.halfSaturation(),
                        one.consumption(),
                        one.optimum(),
                        Names.initial(initial, name))));
        return new ResourceCompetition(
                temperature,
                parameters.tolerance(),
                parameters.supplyRate(),
                parameters.supplyPoint(),
                List.copyOf(species),
                Names.initial(initial, ResourceCompetition.RESOURCE));
    }
}
