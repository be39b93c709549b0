package org.borerfield.models.lotkavolterra;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.borerfield.models.common.Capacity;
import org.borerfield.models.common.Names;
import org.borerfield.models.common.Rate;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;

record LotkaVolterraKeys(
        @Key(help = "the model's parameters") Parameters parameters,

        @Key(help = "the density of each population at time 0", unit = "individuals per plant", min = 0, max = 1e100)
        Map<String, Double> initial) {
    LotkaVolterraKeys {
        Names.requireInitial(initial, parameters.species().keySet());
    }

    record Parameters(
            @Key(help = "the competing species, by name") Map<String, Species> species) {
        Parameters {
            Names.requireSome("species", species.keySet());
            species.forEach((name, one) -> {
                String key = "species." + name + ".competitors";
                Names.requireKnown(key, one.competitors().keySet(), species.keySet());
                if (one.competitors().containsKey(name)) {
                    throw new BadKeyException(
                            key + "." + name,
                            "a species' effect on itself is always 1. Remove this, and change its capacity instead.");
                }
            });
        }
    }

    record Species(
            @Key(help = "intrinsic rate of increase, r", unit = "per day", min = 0)
            Rate rate,

            @Key(help = "carrying capacity, K", unit = "individuals per plant", above = 0)
            Capacity capacity,

            @Key(
                    help = "the effect of each rival on this species; 0 for a rival left out",
                    unit = "own individuals per rival",
                    min = 0)
            Map<String, Double> competitors) {
        Species {
            rate.requireNotNegative("rate");
        }
    }

    LotkaVolterra resolve(long seed) {
        List<LotkaVolterra.Species> species = new ArrayList<>();
        parameters
                .species()
                .forEach((name, one) -> species.add(new LotkaVolterra.Species(
                        name,
                        one.rate().overTime(seed, name),
                        one.capacity().overTime(),
                        parameters.species().keySet().stream()
                                .map(other -> other.equals(name)
                                        ? 1.0
                                        : one.competitors().getOrDefault(other, 0.0))
                                .toList(),
                        Names.initial(initial, name))));
        return new LotkaVolterra(List.copyOf(species));
    }
}
