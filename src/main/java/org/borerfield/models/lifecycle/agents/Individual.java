package org.borerfield.models.lifecycle.agents;

import java.util.Map;
import org.borerfield.field.Cause;
import org.borerfield.field.Grid;
import org.borerfield.field.Insect;
import org.borerfield.field.Kind;
import org.borerfield.field.Traits;
import org.borerfield.io.Numbers;
import org.borerfield.models.lifecycle.biology.Attack;
import org.borerfield.models.lifecycle.biology.Community;
import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.biology.Victim;
import org.borerfield.models.lifecycle.habitat.StageRates;
import org.jspecify.annotations.Nullable;
import sim.engine.SimState;

/** One insect in any stage. Each day it develops, runs its risks, feeds, perhaps moves, and perhaps passes to another stage. */
class Individual extends Insect {
    private static final long serialVersionUID = 1L;

    final HostPlant plant;
    final Farm farm;
    final Ground ground;
    final Stage stage;
    final StageRates today;
    private final boolean develops;
    private final boolean feeds;
    private final boolean hunted;
    private final double wandering;
    private final Neighbours neighbours;

    Individual(HostPlant plant, Stage stage) {
        super(stage.kind);
        this.plant = plant;
        this.stage = stage;
        farm = plant.farm;
        ground = farm.plan.ground;
        today = farm.rates.of(stage);
        develops = stage.development != null;
        feeds = stage.feeds;
        hunted = !stage.enemies().isEmpty();
        wandering = farm.plan.spatial ? today.wandering() : 0;
        neighbours = new Neighbours(farm, stage);
    }

    @Override
    public final void step(SimState field) {
        int habitat = host();
        boolean grown = develops && develop(habitat);
        Victim attack = hunted ? plant.attackOn(stage, cell(), habitat) : null;
        double luck = survive(habitat);
        if (luck >= 1) {
            return;
        }
        if (feeds) {
            feed(habitat);
        }
        if ((attack != null && chance().happens(attack.suitability()) && !suffer(attack)) || !forage()) {
            return;
        }
        Stage switched = today.switching.length == 0 ? null : perhapsSwitch();
        if (luck < wandering) {
            wander();
        } else if (feeds && farm.plan.shuffled) {
            goTo(ground.anyPlant(habitat, chance()));
        }
        if (switched != null) {
            enter(switched);
        } else if (grown) {
            complete();
        }
    }

    /** Adds today's development, and says whether the stage is complete. */
    private boolean develop(int habitat) {
        double remaining = traits().real(Community.REMAINING) - today.development[habitat];
        traits().setReal(Community.REMAINING, remaining);
        return remaining <= 0;
    }

    /**
     * Runs the day's risks with a single draw, which settles both whether it dies and of what.
     *
     * @return 1 if it died; otherwise an even number from 0 to 1 that is left over for other use
     */
    private double survive(int habitat) {
        double crowded = 1;
        double eaten = 1;
        if (feeds && farm.plan.wellMixed) {
            crowded += farm.felt.crowded[stage.index][habitat];
            eaten += farm.felt.eaten[stage.index][habitat];
        } else if (feeds) {
            crowded += rate(neighbours.crowd, neighbours.crowding[habitat]) - neighbours.ownCrowding[habitat];
            eaten += rate(neighbours.cannibals, neighbours.cannibalism) - neighbours.ownCannibalism;
        }
        double survival = today.survival[habitat];
        double draw = chance().uniform();
        double scaled = draw * crowded * eaten;
        if (scaled < survival) {
            return wandering > 0 ? scaled / survival : 0;
        }
        die(draw >= survival ? cause(draw, habitat) : draw * crowded >= survival ? Cause.CROWDING : Cause.CANNIBALISM);
        return 1;
    }

    private double rate(Kind[] others, double[] each) {
        double rate = 0;
        for (int i = 0; i < others.length; i++) {
            rate += each[i] * count(others[i]);
        }
        return rate;
    }

    private Cause cause(double draw, int habitat) {
        double spared = today.farm[habitat];
        if (draw >= spared) {
            return Cause.FARM_WORK;
        }
        return draw >= spared * today.climate()
                ? Cause.HEAT_OR_COLD
                : today.survival[habitat] == 0 ? Cause.NO_FOOD : Cause.NATURAL_CAUSES;
    }

    private void feed(int habitat) {
        addToPlant(Community.LARVA_DAYS, 1);
        addToPlant(Community.INJURY, today.injury[habitat]);
        if (today.deadHeart[habitat] > 0 && chance().happens(today.deadHeart[habitat])) {
            addToPlant(Community.DEAD_HEART, 1);
        }
    }

    /** Hunts, flies and lays, if it does any of those. Says whether it is still alive and on the field. */
    boolean forage() {
        return true;
    }

    private @Nullable Stage perhapsSwitch() {
        for (int i = 0; i < today.switching.length; i++) {
            double probability = today.switching[i][host()];
            if (probability > 0 && chance().happens(probability)) {
                return stage.switches().get(i).to();
            }
        }
        return null;
    }

    private void wander() {
        long next = ground.crawl(position(), chance());
        if (Ground.cell(next) != Grid.OUTSIDE && today.admits(habitatAt(next))) {
            goTo(next);
        }
    }

    /** Is parasitised or eaten. Says whether anything of it goes on in this stage. */
    boolean suffer(Victim attack) {
        Stage carrier = attack.carrier();
        if (carrier != null) {
            enter(carrier);
        } else {
            bearYoungOf(attack.attack(), 1);
            die(Cause.PREDATION);
        }
        return false;
    }

    /** Its development is complete, or that of the brood inside it. */
    void complete() {
        Attack brood = stage.brood();
        Stage next = stage.next();
        if (brood != null) {
            bearYoungOf(brood, 1);
            die(Cause.PARASITISM);
        } else if (next != null) {
            enter(next);
        } else {
            die(Cause.OLD_AGE);
        }
    }

    /** The enemy's young that come of that many victims. */
    final void bearYoungOf(Attack attack, int victims) {
        Stage young = attack.young();
        for (int left = chance().round(victims * attack.keys.offspring()); young != null && left > 0; left--) {
            bearYoung(young, position());
        }
    }

    private void enter(Stage next) {
        farm.begin(next, traits(), host(), chance());
        become(next.kind);
    }

    final Traits bearYoung(Stage young, long at) {
        return farm.place(young, bear(young.kind, Ground.cell(at)), at, chance());
    }

    final long position() {
        return Ground.position(cell(), ground.sampled ? traits().whole(Community.PART) : 0);
    }

    final int habitatAt(long position) {
        return grid().host(Ground.cell(position));
    }

    /** Says whether it is still on the field. */
    final boolean goTo(long position) {
        if (ground.sampled) {
            traits().setWhole(Community.PART, Ground.part(position));
        }
        return moveTo(Ground.cell(position));
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        facts.put("Age (days)", farm.today() - traits().whole(Community.BORN));
        Attack brood = stage.brood();
        if (develops) {
            facts.put(
                    brood != null
                            ? "Brood's development to go"
                            : stage.next() == null ? "Life to go" : "Development to go",
                    Numbers.percent(Math.max(0, traits().real(Community.REMAINING))) + " of an average stage");
        }
        if (brood != null) {
            facts.put("Parasitised", "by " + brood.species.name);
        } else if (hunted && !stage.mass) {
            facts.put("Parasitised", "no");
        }
    }
}
