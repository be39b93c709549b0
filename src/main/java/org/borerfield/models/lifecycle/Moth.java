package org.borerfield.models.lifecycle;

import java.util.Map;
import org.borerfield.field.Cause;
import org.borerfield.field.Kernel;
import sim.engine.SimState;

/** An adult borer. Every female is taken to be mated; she lays on her first nights, and males only live. */
final class Moth extends LifeStage {
    private static final long serialVersionUID = 1L;

    private final BorerSpecies borer;
    private final Borer.Moths biology;
    private final Kernel flight;

    Moth(HostPlant plant, BorerSpecies borer) {
        super(plant, borer.moth);
        this.borer = borer;
        biology = borer.biology.moth();
        flight = farm.flight(borer.moth);
    }

    @Override
    public void step(SimState field) {
        if (perhapsDie(1)) {
            return;
        }
        int nights = traits().whole(Community.LOAD);
        for (int mass = 0; nights > 0 && mass < biology.massesPerNight(); mass++) {
            if (!flyAndLay()) {
                return;
            }
        }
        float daysLeft = traits().real(Community.REMAINING) - 1;
        traits().setWhole(Community.LOAD, Math.max(0, nights - 1)).setReal(Community.REMAINING, daysLeft);
        if (daysLeft <= 0) {
            die(Cause.OLD_AGE);
        }
    }

    /** Says whether she is still on the field. A mass that finds no plant is lost. */
    private boolean flyAndLay() {
        for (int landing = 0; landing < biology.flight().landings(); landing++) {
            if (!moveTo(landing(flight))) {
                return false;
            } else if (chance().happens(day.laying[borer.index][host()])) {
                int eggs = chance().round(biology.eggsPerMass());
                bearYoung(borer.eggMass, borer.need, cell()).setWhole(Community.LOAD, eggs);
                break;
            }
        }
        return true;
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        super.describe(facts);
        facts.put("Laying nights left", traits().whole(Community.LOAD));
    }
}
