package org.borerfield.models.lifecycle.agents;

import java.util.Arrays;
import org.borerfield.field.Batch;
import org.borerfield.field.Chance;
import org.borerfield.field.Grid;
import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.biology.Victim;
import org.jspecify.annotations.Nullable;

/** Today's attacks on one tile. Each picks one victim of a stage on a plant, by the order in which they will step. */
final class Stings {
    private @Nullable Sting[] newest = {};
    private boolean any;

    private static final class Sting {
        final Victim victim;
        final @Nullable Sting earlier;
        /** The victims of its stage on its plant that have still to step before the one that it struck. */
        int waiting;

        Sting(Victim victim, int waiting, @Nullable Sting earlier) {
            this.victim = victim;
            this.waiting = waiting;
            this.earlier = earlier;
        }
    }

    void clear() {
        if (any) {
            Arrays.fill(newest, null);
            any = false;
        }
    }

    void add(int cell, Victim victim, int which) {
        if (newest.length == 0) {
            newest = new Sting[Grid.TILE_CELLS];
        }
        newest[Grid.local(cell)] = new Sting(victim, which, newest[Grid.local(cell)]);
        any = true;
    }

    /** Sets to NaN the risk of each insect of a batch whose plant had an attack; with {@code fresh}, sets the others to 1. */
    void mark(Batch batch, double[] risks, boolean fresh) {
        int[] rows = batch.rows();
        for (int at = batch.last(), stride = batch.stride(), i = 0; (any || fresh) && at >= 0; at -= stride, i++) {
            if (any && newest[Grid.local(rows[at])] != null) {
                risks[i] = Double.NaN;
            } else if (fresh) {
                risks[i] = 1;
            }
        }
    }

    /** The attack on the next insect of that stage in this cell, if there is one. Of several, one wins at random. */
    @Nullable
    Victim next(int cell, Stage stage, Chance chance) {
        Victim winner = null;
        int rivals = 0;
        for (Sting sting = any ? newest[Grid.local(cell)] : null; sting != null; sting = sting.earlier) {
            if (sting.victim.stage().index == stage.index && sting.waiting-- == 0 && chance.below(++rivals) == 0) {
                winner = sting.victim;
            }
        }
        return winner;
    }
}
