package org.borerfield.models.lifecycle;

import java.util.Map;
import sim.engine.SimState;

final class Pupa extends LifeStage {
    private static final long serialVersionUID = 1L;

    private final BorerSpecies borer;

    Pupa(HostPlant plant, BorerSpecies borer) {
        super(plant, borer.pupa);
        this.borer = borer;
    }

    @Override
    public void step(SimState field) {
        boolean ready = develop();
        if (!perhapsDie(1) && ready) {
            Borer.Moths moth = borer.biology.moth();
            boolean female = chance().happens(moth.females());
            traits().setReal(Community.REMAINING, moth.life())
                    .setWhole(Community.LOAD, female ? moth.layingNights() : 0);
            become(borer.moth);
        }
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        super.describe(facts);
        describeDevelopment("Development to go", facts);
    }
}
