package org.borerfield.models.lifecycle;

import java.util.Map;
import org.borerfield.field.Grid;
import org.borerfield.field.Insect;
import org.borerfield.field.Kind;
import org.borerfield.field.Plant;
import org.borerfield.io.Numbers;
import sim.engine.SimState;

/** A host plant: it is eaten, and it is where larvae crowd and wasps hunt. */
final class HostPlant extends Plant {
    private static final long serialVersionUID = 1L;

    final Farm farm;
    private final Community community;
    private final Kind[] attackable;
    private final BorerSpecies[] borers;
    private final double[] larvae;
    /** By borer, then local cell. */
    private final float[] outlivesCrowd;

    private final Stings stings = new Stings();

    HostPlant(Farm farm) {
        this.farm = farm;
        community = farm.site.community();
        attackable = community.attackable().toArray(Kind[]::new);
        borers = community.borers.toArray(BorerSpecies[]::new);
        larvae = new double[community.borers.size()];
        outlivesCrowd = new float[larvae.length * Grid.TILE_CELLS];
    }

    @Override
    protected void enterTile() {
        stings.clear();
    }

    @Override
    public void step(SimState field) {
        int eating = 0;
        for (BorerSpecies borer : borers) {
            int count = feeding(borer);
            larvae[borer.index] = count;
            eating += count;
        }
        setTrait(Community.DAMAGE, trait(Community.DAMAGE) + eating);
        int host = host();
        // Also for borers that are not there: that is cheaper than a test whose outcome cannot be foreseen.
        for (int borer = 0; borer < larvae.length; borer++) {
            double outlives = farm.wellMixed
                    ? farm.felt().outlivesCrowd[borer][host]
                    : community.outlivesCrowd(borer, host, larvae, 1);
            outlivesCrowd[borer * Grid.TILE_CELLS + Grid.local(cell())] = (float) outlives;
        }
    }

    /** Parasitised larvae are counted in with the small ones: wasps pass over both. */
    private int feeding(BorerSpecies borer) {
        return count(borer.small) + count(borer.large);
    }

    double outlivesCrowd(BorerSpecies borer, int cell) {
        return outlivesCrowd[borer.index * Grid.TILE_CELLS + Grid.local(cell)];
    }

    /** The large larvae that a wasp senses in a cell. */
    double attackable(int cell) {
        if (farm.wellMixed) {
            return farm.felt().attackable[grid().host(cell)];
        }
        int count = 0;
        for (Kind kind : attackable) {
            count += count(kind, cell);
        }
        return count;
    }

    /** A wasp stings a large larva in this cell or, well mixed, anywhere on this host type. */
    void sting(WaspSpecies wasp, int cell) {
        if (farm.wellMixed) {
            addToSum(farm.stingSum(wasp.index, grid().host(cell)), 1);
        } else {
            stings.add(cell, chance().below((int) attackable(cell)), wasp.index);
        }
    }

    /** The parasitoid, if any, that stung the large larva now stepping in this cell. Each asks once a day. */
    int stungBy(int cell) {
        if (!farm.wellMixed) {
            return stings.next(cell, chance());
        }
        double[] chances = farm.stung(grid().host(cell));
        double draw = chance().uniform();
        for (int wasp = 0; wasp < chances.length; wasp++) {
            draw -= chances[wasp];
            if (draw < 0) {
                return wasp;
            }
        }
        return Stings.NONE;
    }

    @Override
    protected Insect insect(Kind kind) {
        for (BorerSpecies borer : community.borers) {
            if (kind.equals(borer.eggMass)) {
                return new EggMass(this, borer);
            } else if (borer.feeding.contains(kind)) {
                int wasp = borer.parasitised.indexOf(kind);
                return wasp < 0
                        ? new Larva(this, borer, kind)
                        : new ParasitisedLarva(this, borer, community.wasps.get(wasp));
            } else if (kind.equals(borer.dormant)) {
                return new DormantLarva(this, borer);
            } else if (kind.equals(borer.pupa)) {
                return new Pupa(this, borer);
            } else if (kind.equals(borer.moth)) {
                return new Moth(this, borer);
            }
        }
        return new Wasp(
                this,
                community.wasps.stream()
                        .filter(wasp -> wasp.adult.equals(kind))
                        .findFirst()
                        .orElseThrow());
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        if (host() == grid().bare()) {
            return;
        }
        Host.Crop crop = farm.site.crop(host());
        Stand stand = farm.stand();
        int age = stand.age[host()];
        facts.put(
                "State",
                crop != null && age < 0
                        ? "stubble"
                        : !stand.green[host()] ? "sown" : stand.drying[host()] > 0 ? "drying" : "green");
        if (age >= 0) {
            facts.put("Age (days)", age);
        }
        int eating = community.borers.stream().mapToInt(this::feeding).sum();
        facts.put("Feeding larvae", eating);
        community.borers.forEach(borer ->
                facts.put("Capacity for " + borer.name, borer.on.get(host()).capacity()));
        facts.put("Damage (larva-days)", trait(Community.DAMAGE));
        if (crop != null && age >= 0) {
            facts.put("Yield left by these larvae", Numbers.percent(1 - crop.loss(eating)));
        }
    }
}
