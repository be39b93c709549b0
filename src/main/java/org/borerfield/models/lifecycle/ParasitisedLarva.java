package org.borerfield.models.lifecycle;

import java.util.Map;
import org.borerfield.field.Cause;
import sim.engine.SimState;

/** A larva and the one brood inside it. It feeds on until the brood kills it. */
final class ParasitisedLarva extends LifeStage {
    private static final long serialVersionUID = 1L;

    private final BorerSpecies borer;
    private final WaspSpecies wasp;

    ParasitisedLarva(HostPlant plant, BorerSpecies borer, WaspSpecies wasp) {
        super(plant, borer.parasitised.get(wasp.index));
        this.borer = borer;
        this.wasp = wasp;
    }

    @Override
    public void step(SimState field) {
        boolean broodGrown = develop();
        if (perhapsDie(plant.outlivesCrowd(borer, cell()))) {
            return;
        }
        perhapsWander(borer);
        if (broodGrown) {
            for (int daughters = chance().round(wasp.biology.recruits()); daughters > 0; daughters--) {
                bear(wasp.adult, cell())
                        .setWhole(Community.BORN, day.number + 1)
                        .setWhole(Community.LOAD, wasp.biology.broods());
            }
            die(Cause.PARASITISM);
        }
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        super.describe(facts);
        facts.put("Parasitised", "by " + wasp.name);
        facts.put("Eggs laid in it", wasp.biology.clutch());
        describeDevelopment("Brood's development to go", facts);
    }
}
