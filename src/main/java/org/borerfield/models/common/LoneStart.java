package org.borerfield.models.common;

import org.borerfield.scenario.Key;

/** The {@code initial} of a model with one population. */
public record LoneStart(
        @Key(help = "density at time 0", unit = "individuals per plant", min = 0, max = 1e100)
        double population) {
    /** The name of that population in every result. */
    public static final String NAME = "population";
}
