package org.borerfield.models.lifecycle;

import sim.engine.SimState;

/** A large larva in diapause. It neither feeds nor is attacked, and pupates when the rains return. */
final class DormantLarva extends LifeStage {
    private static final long serialVersionUID = 1L;

    private final BorerSpecies borer;

    DormantLarva(HostPlant plant, BorerSpecies borer) {
        super(plant, borer.dormant);
        this.borer = borer;
    }

    @Override
    public void step(SimState field) {
        if (!perhapsDie(1) && chance().happens(day.waking[borer.index][host()])) {
            enter(borer.pupa, borer.need);
        }
    }
}
