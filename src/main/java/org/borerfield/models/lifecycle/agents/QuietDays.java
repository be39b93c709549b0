package org.borerfield.models.lifecycle.agents;

import org.borerfield.field.Batch;
import org.borerfield.field.Chance;
import org.borerfield.models.lifecycle.biology.Community;
import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.habitat.StageRates;

/**
 * Takes the day of the insects that only grow and feed, which is most of them. It draws each one's random number for the
 * day, and leaves those to which anything else happens to {@link Individual#step}, with that same number.
 */
final class QuietDays {
    private final HostPlant plant;
    private final Neighbours neighbours;
    private final StageRates today;
    private final boolean develops;
    private final boolean feeds;
    private final boolean hunted;
    /** By habitat: a survivor whose number is below this strikes the growing point, switches stage or wanders. */
    private final double[] eventful;

    private double[] draws = new double[64];
    private int drawn;
    private int used;

    QuietDays(HostPlant plant, Stage stage, Neighbours neighbours) {
        this.plant = plant;
        this.neighbours = neighbours;
        today = plant.farm.rates.of(stage);
        develops = stage.development != null;
        feeds = stage.feeds;
        hunted = !stage.enemies().isEmpty();
        eventful = new double[today.survival.length];
        for (int habitat = 0; habitat < eventful.length; habitat++) {
            double none = (1 - today.deadHeart[habitat]) * (1 - today.wandering());
            for (double[] switching : today.switching) {
                none *= 1 - switching[habitat];
            }
            eventful[habitat] = today.survival[habitat] * (1 - none);
        }
    }

    void pass(Batch batch, Chance chance) {
        if (draws.length < batch.insects()) {
            draws = new double[2 * batch.insects()];
        }
        drawn = 0;
        used = 0;
        if (feeds) {
            passFeeding(batch, chance);
        } else {
            passResting(batch, chance);
        }
    }

    private void passFeeding(Batch batch, Chance chance) {
        for (int insect = batch.first(); insect >= 0; insect = batch.next(insect)) {
            int cell = batch.cell(insect);
            int habitat = batch.host(cell);
            double draw = chance.uniform();
            double scaled =
                    draw * (1 + neighbours.crowding(batch, cell, habitat)) * (1 + neighbours.cannibalism(batch, cell));
            if (growsQuietly(batch, insect, habitat, draw, scaled)) {
                batch.addToPlant(Community.LARVA_DAYS, cell, 1);
                if (today.injury[habitat] > 0) {
                    batch.addToPlant(Community.INJURY, cell, today.injury[habitat]);
                }
            }
        }
    }

    private void passResting(Batch batch, Chance chance) {
        for (int insect = batch.first(); insect >= 0; insect = batch.next(insect)) {
            double draw = chance.uniform();
            growsQuietly(batch, insect, batch.host(batch.cell(insect)), draw, draw);
        }
    }

    private boolean growsQuietly(Batch batch, int insect, int habitat, double draw, double scaled) {
        double remaining = develops ? batch.real(insect, Community.REMAINING) - today.development[habitat] : 1;
        if (remaining > 0
                && scaled < today.survival[habitat]
                && scaled >= eventful[habitat]
                && !(hunted && plant.stings.anyIn(batch.cell(insect)))) {
            batch.setReal(insect, Community.REMAINING, remaining);
            return true;
        }
        draws[drawn++] = draw;
        batch.select(insect);
        return false;
    }

    /** The number that was drawn for the insect that is now stepping. */
    double nextDraw() {
        return draws[used++];
    }
}
