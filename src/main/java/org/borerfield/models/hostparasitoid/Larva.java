package org.borerfield.models.hostparasitoid;

import org.borerfield.field.Cause;
import org.borerfield.field.Grid;
import org.borerfield.field.Insect;
import org.borerfield.field.Kind;
import sim.engine.SimState;

/** A larva yields a brood of each parasitoid that found its plant, as in the thesis. If none did, it leaves larvae. */
final class Larva extends Insect {
    private static final long serialVersionUID = 1L;

    private final Season season;
    private final Crop plant;
    private final double increase;

    Larva(Season season, Crop plant) {
        super(season.larvae);
        this.season = season;
        this.plant = plant;
        increase = season.hunt.model.hostIncrease().at(season.time);
    }

    @Override
    public void step(SimState field) {
        boolean stung = false;
        for (int wasp = 0; wasp < plant.broods.length; wasp++) {
            double brood = plant.broods[wasp][Grid.local(cell())];
            if (brood >= 0) {
                stung = true;
                leave(season.wasps.get(wasp), brood);
            }
        }
        if (!stung) {
            leave(kind(), increase);
        }
        die(stung ? Cause.PARASITISM : Cause.OLD_AGE);
    }

    private void leave(Kind young, double mean) {
        for (int left = chance().poisson(mean); left > 0; left--) {
            int to = landing(season.hunt.flight);
            if (to != Grid.OUTSIDE) {
                bear(young, to);
            }
        }
    }
}
