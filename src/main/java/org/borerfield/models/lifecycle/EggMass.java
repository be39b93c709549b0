package org.borerfield.models.lifecycle;

import java.util.Map;
import org.borerfield.field.Cause;
import org.borerfield.field.Grid;
import sim.engine.SimState;

/** One agent for all the eggs of a mass, until they hatch. */
final class EggMass extends LifeStage {
    private static final long serialVersionUID = 1L;

    private final BorerSpecies borer;

    EggMass(HostPlant plant, BorerSpecies borer) {
        super(plant, borer.eggMass);
        this.borer = borer;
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
        for (int eggs = traits().whole(Community.LOAD); eggs > 0; eggs--) {
            if (chance().happens(larva.fieldSurvival())) {
                boolean balloons = farm.shuffled || chance().happens(larva.ballooning());
                int cell = balloons ? landing(farm.ballooning(borer)) : cell();
                if (cell != Grid.OUTSIDE && chance().happens(day.establishment(borer, grid().host(cell)))) {
                    bearYoung(borer.small, borer.need, cell);
                }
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
