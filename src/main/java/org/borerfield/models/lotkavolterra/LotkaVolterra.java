package org.borerfield.models.lotkavolterra;

import java.util.List;
import org.borerfield.meanfield.Forcing;

/** The parameters, as the equations and the individuals read them. */
record LotkaVolterra(List<Species> species) {
    /** The {@code effects} are those of each species on this one, in order; its own is 1. */
    record Species(String name, Forcing rate, Forcing capacity, List<Double> effects, double initial) {}
}
