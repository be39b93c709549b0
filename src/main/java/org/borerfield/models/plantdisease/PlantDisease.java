package org.borerfield.models.plantdisease;

import java.util.List;
import org.borerfield.meanfield.Forcing;

/** The parameters, as the equations and the individuals read them. */
record PlantDisease(List<Species> species) {
    record Species(
            String name, Forcing growth, double selfLimitation, double competition, double disease, double initial) {}
}
