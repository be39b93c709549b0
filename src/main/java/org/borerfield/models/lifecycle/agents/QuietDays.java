package org.borerfield.models.lifecycle.agents;

import org.borerfield.field.Batch;
import org.borerfield.field.Chance;
import org.borerfield.field.Grid;
import org.borerfield.models.lifecycle.biology.Community;
import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.habitat.StageRates;

/**
 * Takes the day of the insects that only grow and feed, which is most of them. It draws each one's random number for the
 * day, and leaves those to which anything else happens to {@link Individual#step}, with that same number.
 *
 * <p>A run spends most of its time here, so the loops read plain arrays and call nothing.
 */
final class QuietDays {
    private static final int REMAINING = Batch.TRAITS + Community.REMAINING;
    private static final int LARVA_DAYS = Community.LARVA_DAYS * Grid.TILE_CELLS;
    private static final int INJURY = Community.INJURY * Grid.TILE_CELLS;

    private final HostPlant plant;
    private final Neighbours neighbours;
    private final StageRates today;
    private final boolean develops;
    private final boolean feeds;
    private final boolean hunted;
    /** By habitat: a survivor whose number is below this strikes the growing point, switches stage or wanders. */
    private final double[] eventful;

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
        int insects = batch.last() / batch.stride() + 1;
        Scratch scratch = plant.scratch.holding(insects);
        chance.fill(scratch.draws, insects);
        if (feeds) {
            neighbours.risks(batch, scratch.risks);
        }
        if (hunted) {
            plant.stings.mark(batch, scratch.risks, !feeds);
        }
        used = 0;
        batch.select(scratch.selected, feeds ? passFeeding(batch, scratch) : passResting(batch, scratch));
    }

    private int passFeeding(Batch batch, Scratch scratch) {
        int[] rows = batch.rows();
        byte[] hosts = batch.hosts();
        double[] plants = batch.plantTraits();
        double[] draws = scratch.draws;
        double[] risks = scratch.risks;
        int[] selected = scratch.selected;
        double[] development = today.development;
        double[] survival = today.survival;
        double[] injury = today.injury;
        boolean always = !develops;
        int count = 0;
        for (int at = batch.last(), stride = batch.stride(), i = 0; at >= 0; at -= stride, i++) {
            int cell = rows[at];
            int habitat = hosts[cell];
            double scaled = draws[i] * risks[i];
            double remaining = Float.intBitsToFloat(rows[at + REMAINING]) - development[habitat];
            if ((remaining > 0 || always) && scaled < survival[habitat] && scaled >= eventful[habitat]) {
                rows[at + REMAINING] = Float.floatToRawIntBits((float) remaining);
                plants[LARVA_DAYS + Grid.local(cell)]++;
                if (injury[habitat] > 0) {
                    plants[INJURY + Grid.local(cell)] += injury[habitat];
                }
            } else {
                draws[count] = draws[i];
                selected[count++] = at;
            }
        }
        return count;
    }

    private int passResting(Batch batch, Scratch scratch) {
        int[] rows = batch.rows();
        byte[] hosts = batch.hosts();
        double[] draws = scratch.draws;
        int count = 0;
        for (int at = batch.last(), stride = batch.stride(), i = 0; at >= 0; at -= stride, i++) {
            int habitat = hosts[rows[at]];
            double scaled = hunted ? draws[i] * scratch.risks[i] : draws[i];
            double remaining = Float.intBitsToFloat(rows[at + REMAINING]) - today.development[habitat];
            if ((remaining > 0 || !develops) && scaled < today.survival[habitat] && scaled >= eventful[habitat]) {
                rows[at + REMAINING] = Float.floatToRawIntBits((float) remaining);
            } else {
                draws[count] = draws[i];
                scratch.selected[count++] = at;
            }
        }
        return count;
    }

    /** The number that was drawn for the insect that is now stepping. */
    double nextDraw() {
        return plant.scratch.draws[used++];
    }

    /** Working room for one kind on one tile at a time, with a place for each insect in the order of the walk. */
    static final class Scratch {
        double[] draws = {};
        /** What its draw is multiplied by, for the risks from other larvae. NaN makes it take a full step. */
        double[] risks = {};

        int[] selected = {};

        Scratch holding(int insects) {
            if (draws.length < insects) {
                draws = new double[insects + insects / 2];
                risks = new double[draws.length];
                selected = new int[draws.length];
            }
            return this;
        }
    }
}
