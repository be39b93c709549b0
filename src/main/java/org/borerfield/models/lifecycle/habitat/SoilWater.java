package org.borerfield.models.lifecycle.habitat;

import org.borerfield.models.lifecycle.keys.LifeCycleKeys;

/** The root zone as one bucket, which rain fills and plants draw on. What does not fit drains away. */
final class SoilWater {
    /** The water use of bare soil, stubble and a dried crop, and that of a grass, as multiples of the reference. Both are assumed. */
    static final double BARE = 0.3;

    static final double GRASS = 0.9;

    private final LifeCycleKeys.Soil keys;
    private double store;

    SoilWater(LifeCycleKeys.Soil keys) {
        this.keys = keys;
        store = keys.capacity() / 2;
    }

    /** Takes one day, and returns the share of the plants' demand that was not met. */
    double shortfall(double rain, double demand) {
        store = Math.min(keys.capacity(), store + rain);
        double met = Math.min(1, store / (keys.stressBelow() * keys.capacity()));
        store = Math.max(0, store - met * demand);
        return 1 - met;
    }
}
