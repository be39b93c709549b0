package org.borerfield.models.lifecycle.agents;

import java.util.Map;
import org.borerfield.field.Batch;
import org.borerfield.field.Cause;
import org.borerfield.field.Grid;
import org.borerfield.field.Insect;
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
    private final @Nullable QuietDays quietDays;
    /** What is left of today's random number, from 0 to 1. Each chance event that it decides passes the rest on. */
    private double luck;

    @SuppressWarnings("NullAway.Init") // Every tile is screened before its steps.
    private Batch batch;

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
        quietDays = farm.plan.spatial && !stage.forages() ? new QuietDays(plant, stage, neighbours) : null;
    }

    @Override
    protected final boolean screen(Batch onTile) {
        batch = onTile;
        if (quietDays != null) {
            quietDays.pass(batch, chance());
        }
        return quietDays != null;
    }

    @Override
    public final void step(SimState field) {
        int habitat = host();
        boolean grown = develops && develop(habitat);
        Victim attack = hunted ? plant.attackOn(stage, cell(), habitat) : null;
        if (!survive(habitat)) {
            return;
        }
        if (feeds) {
            feed(habitat);
        }
        if ((attack != null && chance().happens(attack.suitability()) && !suffer(attack)) || !forage()) {
            return;
        }
        Stage switched = perhapsSwitch();
        if (happens(wandering)) {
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

    /** Runs the day's risks, and says whether it lives. One random number settles both whether it dies and of what. */
    private boolean survive(int habitat) {
        double crowded = 1;
        double eaten = 1;
        if (feeds && farm.plan.wellMixed) {
            crowded += farm.felt.crowded[stage.index][habitat];
            eaten += farm.felt.eaten[stage.index][habitat];
        } else if (feeds) {
            crowded += neighbours.crowding(batch, cell(), habitat);
            eaten += neighbours.cannibalism(batch, cell());
        }
        double survival = today.survival[habitat];
        double draw = quietDays == null ? chance().uniform() : quietDays.nextDraw();
        if (draw * crowded * eaten < survival) {
            luck = draw * crowded * eaten / survival;
            return true;
        }
        die(draw >= survival ? cause(draw, habitat) : draw * crowded >= survival ? Cause.CROWDING : Cause.CANNIBALISM);
        return false;
    }

    private boolean happens(double probability) {
        if (probability == 0) {
            return false;
        }
        boolean happens = luck < probability;
        luck = happens ? luck / probability : (luck - probability) / (1 - probability);
        return happens;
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
        if (today.injury[habitat] > 0) {
            addToPlant(Community.INJURY, today.injury[habitat]);
        }
        if (happens(today.deadHeart[habitat])) {
            addToPlant(Community.DEAD_HEART, 1);
        }
    }

    /** Hunts, flies and lays, if it does any of those. Says whether it is still alive and on the field. */
    boolean forage() {
        return true;
    }

    private @Nullable Stage perhapsSwitch() {
        for (int i = 0; i < today.switching.length; i++) {
            if (happens(today.switching[i][host()])) {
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
