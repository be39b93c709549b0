package org.borerfield.models.plantdisease;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.borerfield.models.common.Names;
import org.borerfield.models.common.Rate;
import org.borerfield.scenario.Key;

record PlantDiseaseKeys(
        @Key(help = "the model's parameters") Parameters parameters,

        @Key(help = "the biomass of each species at time 0", unit = "g per unit area", min = 0, max = 1e100)
        Map<String, Double> initial) {
    PlantDiseaseKeys {
        Names.requireInitial(initial, parameters.species().keySet());
    }

    record Parameters(
            @Key(help = "the plant species, by name") Map<String, Species> species) {
        Parameters {
            Names.requireSome("species", species.keySet());
        }
    }

    record Species(
            @Key(help = "intrinsic growth rate, alpha", unit = "per day", min = 0)
            Rate growth,

            @Key(help = "effect of its own biomass, beta", unit = "per day per unit of biomass", min = 0)
            double selfLimitation,

            @Key(help = "effect of the other species' biomass, r", unit = "per day per unit of biomass", min = 0)
            double competition,

            @Key(help = "effect of the disease, k", unit = "per day per unit of biomass squared", min = 0)
            double disease) {
        Species {
            growth.requireNotNegative("growth");
        }
    }

    PlantDisease resolve(long seed) {
        List<PlantDisease.Species> species = new ArrayList<>();
        parameters
                .species()
                .forEach((name, one) -> species.add(new PlantDisease.Species(
                        name,
                        one.growth().overTime(seed, name),
                        one.selfLimitation(),
                        one.competition(),
                        one.disease(),
                        Names.initial(initial, name))));
        return new PlantDisease(List.copyOf(species));
    }
}
