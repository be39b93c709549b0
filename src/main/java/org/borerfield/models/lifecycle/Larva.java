package org.borerfield.models.lifecycle;

import java.util.Map;
import org.borerfield.field.Kind;
import sim.engine.SimState;

/** A feeding larva. Small ones are in the whorl; large ones are in the stem, where wasps hunt them. */
final class Larva extends LifeStage {
    private static final long serialVersionUID = 1L;

    private final BorerSpecies borer;
    private final boolean large;
    private final double[] dormancy;

    Larva(HostPlant plant, BorerSpecies borer, Kind kind) {
        super(plant, kind);
        this.borer = borer;
        large = kind.equals(borer.large);
        dormancy = day.dormancy[borer.index];
    }

    @Override
    public void step(SimState field) {
        boolean grown = develop();
        int wasp = large ? plant.stungBy(cell()) : Stings.NONE;
        if (perhapsDie(plant.outlivesCrowd(borer, cell()))) {
            return;
        }
        boolean fallsDormant = large && dormancy[host()] > 0 && chance().happens(dormancy[host()]);
        perhapsWander(borer);
        if (wasp != Stings.NONE && chance().happens(borer.suitability[wasp])) {
            enter(borer.parasitised.get(wasp), farm.site.community().wasps.get(wasp).need);
        } else if (fallsDormant) {
            become(borer.dormant);
        } else if (grown) {
            enter(large ? borer.pupa : borer.large, borer.need);
        }
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        super.describe(facts);
        describeDevelopment("Development to go", facts);
        facts.put("Parasitised", "no");
    }
}
