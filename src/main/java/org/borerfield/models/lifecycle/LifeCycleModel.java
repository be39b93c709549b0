package org.borerfield.models.lifecycle;

import org.borerfield.models.Model;
import org.borerfield.models.Twins;
import org.borerfield.models.lifecycle.keys.LifeCycleKeys;
import org.borerfield.scenario.Scenario;

/** The model that field experiments are run on. */
public final class LifeCycleModel implements Model {
    @Override
    public String name() {
        return "life-cycle";
    }

    @Override
    public String description() {
        return "Whole life cycles of pests and their enemies on crops and grasses, a step a day";
    }

    @Override
    public Class<? extends Record> keys() {
        return LifeCycleKeys.class;
    }

    @Override
    public Twins prepare(Scenario scenario) {
        return new LifeCycle(scenario);
    }
}
