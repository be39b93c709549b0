package org.borerfield.models.lifecycle;

import java.util.Map;
import org.borerfield.field.Cause;
import org.borerfield.field.Kernel;
import sim.engine.SimState;

/** A female parasitoid. Each day she hunts in the plant she is on, then flies to find another. */
final class Wasp extends LifeStage {
    private static final long serialVersionUID = 1L;

    private final WaspSpecies wasp;
    private final Kernel flight;

    Wasp(HostPlant plant, WaspSpecies wasp) {
        super(plant, wasp.adult);
        this.wasp = wasp;
        flight = farm.flight(wasp.adult);
    }

    @Override
    public void step(SimState field) {
        if (!perhapsDie(1) && hunt()) {
            fly();
        }
    }

    /** Says whether she lives on. */
    private boolean hunt() {
        for (int attacks = chance().poisson(wasp.biology.attacks(plant.attackable(cell()))); attacks > 0; attacks--) {
            plant.sting(wasp, cell());
            int broodsLeft = traits().whole(Community.LOAD) - 1;
            traits().setWhole(Community.LOAD, broodsLeft);
            boolean killed = chance().happens(wasp.biology.tunnelDeath());
            if (killed || broodsLeft == 0) {
                die(killed ? Cause.KILLED_IN_TUNNEL : Cause.OLD_AGE);
                return false;
            }
        }
        return true;
    }

    private void fly() {
        for (int landing = 0; landing < wasp.biology.flight().landings(); landing++) {
            if (!moveTo(landing(flight)) || chance().happens(day.pull(wasp, host(), plant.attackable(cell())))) {
                return;
            }
        }
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        super.describe(facts);
        facts.put("Eggs left", traits().whole(Community.LOAD) * wasp.biology.clutch());
    }
}
