package org.borerfield.models.plantdisease;

import java.util.List;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Forcing;

/** {@code dx/dt = x (alpha - beta x - r y - k x y)}, where y is the biomass of all the other species. */
record PlantDiseaseEquations(PlantDisease model) implements Dynamics {

    @Override
    public List<String> populations() {
        return model.species().stream().map(PlantDisease.Species::name).toList();
    }

    @Override
    public double[] initial() {
        return model.species().stream()
                .mapToDouble(PlantDisease.Species::initial)
                .toArray();
    }

    @Override
    public void growth(double time, double[] density, double[] growth) {
        for (int i = 0; i < density.length; i++) {
            PlantDisease.Species species = model.species().get(i);
            double others = 0;
            for (int j = 0; j < density.length; j++) {
                others += j == i ? 0 : density[j];
            }
            growth[i] = species.growth().at(time)
                    - species.selfLimitation() * density[i]
                    - (species.competition() + species.disease() * density[i]) * others;
        }
    }

    @Override
    public List<Forcing> forcings() {
        return model.species().stream().map(PlantDisease.Species::growth).toList();
    }
}
