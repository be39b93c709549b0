package org.borerfield.models.lifecycle;

import java.util.Map;
import org.borerfield.field.Cause;
import org.borerfield.field.Grid;
import org.borerfield.field.Insect;
import org.borerfield.field.Kernel;
import org.borerfield.field.Kind;
import org.borerfield.field.Traits;
import org.borerfield.io.Numbers;

/** What every stage of every insect does: develop, run the day's risks, and pass on to the next stage. */
abstract class LifeStage extends Insect {
    private static final long serialVersionUID = 1L;

    final HostPlant plant;
    final Farm farm;
    final Day day;
    private final Day.Odds odds;
    private final double[] rate;

    LifeStage(HostPlant plant, Kind kind) {
        super(kind);
        this.plant = plant;
        farm = plant.farm;
        day = farm.day();
        odds = day.odds(kind);
        rate = odds.rate;
    }

    /** Adds today's development, and says whether the stage is complete. */
    final boolean develop() {
        double remaining = traits().real(Community.REMAINING) - rate[host()];
        traits().setReal(Community.REMAINING, remaining);
        return remaining <= 0;
    }

    /** Runs the day's risks, and says whether it died. One draw settles both whether and of what. */
    final boolean perhapsDie(double outlivesCrowd) {
        int host = host();
        double survival = odds.survival[host];
        double draw = chance().uniform();
        if (draw < survival * outlivesCrowd) {
            return false;
        }
        die(
                draw >= odds.farm[host]
                        ? Cause.FARM_WORK
                        : survival == 0 ? Cause.NO_FOOD : draw >= survival ? Cause.NATURAL_CAUSES : Cause.CROWDING);
        return true;
    }

    final void enter(Kind stage, Need need) {
        traits().setReal(Community.REMAINING, need.draw(chance()) - day.headStart(stage, host()));
        become(stage);
    }

    /** A new individual, with its own need for development. */
    final Traits bearYoung(Kind stage, Need need, int cell) {
        double remaining = need.draw(chance()) - day.headStart(stage, grid().host(cell));
        return bear(stage, cell).setWhole(Community.BORN, day.number + 1).setReal(Community.REMAINING, remaining);
    }

    /** The move of a feeding larva: now and then to a green neighbour or, shuffled, to any plant of its host. */
    final void perhapsWander(BorerSpecies borer) {
        if (farm.shuffled) {
            moveTo(landing(Kernel.SAME_HOST));
        } else if (!farm.wellMixed && chance().happens(borer.biology.larva().wandering())) {
            int next = landing(Kernel.NEIGHBOURS);
            if (next != Grid.OUTSIDE && day.stand.green[grid().host(next)]) {
                moveTo(next);
            }
        }
    }

    @Override
    protected void describe(Map<String, Object> facts) {
        facts.put("Age (days)", farm.today() - traits().whole(Community.BORN));
    }

    final void describeDevelopment(String label, Map<String, Object> facts) {
        facts.put(label, Numbers.percent(Math.max(0, traits().real(Community.REMAINING))) + " of an average stage");
    }
}
