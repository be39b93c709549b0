package org.borerfield.models.lifecycle;

import java.util.Map;
import org.borerfield.field.Cause;
import org.borerfield.field.Grid;
import org.borerfield.field.Kernel;
import sim.engine.SimState;

/** One agent for all the eggs of a mass, until they hatch. */
final class EggMass extends LifeStage {
    private static final long serialVersionUID = 1L;

    private final BorerSpecies borer;
    private final Kernel wind;

    EggMass(HostPlant plant, BorerSpecies borer) {
        super(plant, borer.eggMass);
        this.borer = borer;
        wind = farm.ballooning(borer);
    }

    @Override
    public void step(SimState field) {
        boolean ready = develop();
        if (!perhapsDie(1) && ready) {
            hatch();
        }
    }

    private void hatch() {
        Borer.Larvae larva = borer.biology.larva();
        int hatchlings = chance().binomial(traits().whole(Community.LOAD), larva.fieldSurvival());
        int ballooning = farm.shuffled ? hatchlings : chance().binomial(hatchlings, larva.ballooning());
        for (int left = chance().binomial(hatchlings - ballooning, day.establishment(borer, host()));
                left > 0;
                left--) {
            bearYoung(borer.small, borer.need, cell());
        }
        for (; ballooning > 0; ballooning--) {
            int cell = landing(wind);
            if (cell != Grid.OUTSIDE && chance().happens(day.establishment(borer, grid().host(cell)))) {
                bearYoung(borer.small, borer.need, cell);
            }
        }
        die(Cause.HATCHED);
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        super.describe(facts);
        facts.put("Eggs", traits().whole(Community.LOAD));
        describeDevelopment("Development to go", facts);
    }
}
