package org.borerfield.models.hostparasitoid;

import java.util.Arrays;
import java.util.Map;
import org.borerfield.field.Grid;
import org.borerfield.field.Insect;
import org.borerfield.field.Kind;
import org.borerfield.field.Plant;
import org.borerfield.scenario.Mixing;
import sim.engine.SimState;

/** A crop plant. Some are far more attractive to wasps than others, and that alone clumps the attacks. */
final class Crop extends Plant {
    private static final long serialVersionUID = 1L;

    private final Season season;
    private final double[] adults;
    /** By parasitoid, then local cell: the mean brood of a larva there, or -1 if no wasp came. */
    final double[][] broods;

    Crop(Season season) {
        this.season = season;
        adults = new double[season.wasps.size()];
        broods = new double[adults.length][Grid.TILE_CELLS];
    }

    @Override
    public void step(SimState field) {
        if (season.sprouting) {
            for (int wasp = 0; wasp < adults.length; wasp++) {
                double clumping = season.hunt.model.parasitoids().get(wasp).aggregation();
                season.scents.get(wasp).attractiveness[cell()] =
                        Double.isInfinite(clumping) ? 1 : chance().gamma(clumping);
            }
        } else if (count(season.larvae) > 0) {
            boolean wellMixed = season.hunt.mixing == Mixing.WELL_MIXED;
            Arrays.setAll(
                    adults,
                    wasp -> wellMixed ? season.waspDensities[wasp] : Hunt.PLANTS * count(season.wasps.get(wasp)));
            for (int wasp = 0; wasp < adults.length; wasp++) {
                broods[wasp][Grid.local(cell())] =
                        season.scents.get(wasp).visited[cell()] ? season.brood(wasp, adults) : -1;
            }
        }
    }

    @Override
    protected Insect insect(Kind kind) {
        return kind.equals(season.larvae) ? new Larva(season, this) : new Wasp(season, kind);
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        facts.put("Larvae", count(season.larvae));
        for (int wasp = 0; wasp < adults.length; wasp++) {
            String name = season.wasps.get(wasp).species();
            facts.put("Wasps of " + name, count(season.wasps.get(wasp)));
            facts.put("Last season's pull on " + name, season.scents.get(wasp).attractiveness[cell()]);
        }
    }
}
