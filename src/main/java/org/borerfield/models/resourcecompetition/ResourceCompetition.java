package org.borerfield.models.resourcecompetition;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.borerfield.meanfield.Forcing;

/** The parameters, as the equations and the individuals read them. */
record ResourceCompetition(
        Forcing temperature,
        double tolerance,
        double supplyRate,
        double supplyPoint,
        List<Species> species,
        double initialResource) {
    static final String RESOURCE = "resource";

    record Species(
            String name,
            Forcing maxGrowth,
            double meanGrowth,
            double mortality,
            double halfSaturation,
            double consumption,
            double optimum,
            double initial) {}

    /** The paper's {@code a}: the birth rate per day with plenty to eat, at that time's temperature. */
    double birthRate(Species one, double time) {
        return one.maxGrowth().at(time) * suitability(one, temperature.at(time));
    }

    /** The share of its best birth rate that a species keeps at a temperature. */
    double suitability(Species one, double celsius) {
        double distance = (celsius - one.optimum()) / tolerance;
        return FastMath.exp(-distance * distance / 2);
    }
}
