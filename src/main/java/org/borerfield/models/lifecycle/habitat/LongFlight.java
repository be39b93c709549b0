package org.borerfield.models.lifecycle.habitat;

import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.keys.Flight;
import org.borerfield.models.lifecycle.keys.LifeCycleKeys;
import org.jspecify.annotations.Nullable;

/** The long flights of one stage, with the wind. Individuals draw from it, and the equations sum over it. */
public record LongFlight(Flight.LongRange keys, LifeCycleKeys.@Nullable Wind wind) {
    /** Null for a stage that makes none. */
    public static @Nullable LongFlight of(Stage stage, Site site) {
        Flight flight = stage.flight();
        return flight == null
                        || flight.longRange() == null
                        || flight.longRange().chance() == 0
                ? null
                : new LongFlight(flight.longRange(), site.keys().wind());
    }

    /** Metres east and south, from two numbers between 0 and 1. */
    public double[] displacement(double forLength, double forDirection) {
        double length = keys.quantile(forLength);
        double angle = 2 * Math.PI * forDirection;
        double drift = wind == null ? 0 : wind.drift();
        double from = wind == null ? 0 : Math.toRadians(wind.from());
        return new double[] {
            length * (StrictMath.cos(angle) - drift * StrictMath.sin(from)),
            length * (StrictMath.sin(angle) + drift * StrictMath.cos(from))
        };
    }
}
