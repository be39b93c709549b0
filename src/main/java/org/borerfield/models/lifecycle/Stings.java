package org.borerfield.models.lifecycle;

import java.util.Arrays;
import org.borerfield.field.Chance;
import org.borerfield.field.Grid;
import org.jspecify.annotations.Nullable;

/** Today's stings on one tile. A sting picks one of the large larvae in its plant, by the order in which they step. */
final class Stings {
    static final int NONE = -1;

    /** By local cell: the large larvae that have stepped, and the newest sting. */
    private final int[] stepped = new int[Grid.TILE_CELLS];

    private final @Nullable Sting[] newest = new Sting[Grid.TILE_CELLS];
    private boolean any;

    private record Sting(int larva, int wasp, @Nullable Sting earlier) {}

    void clear() {
        if (any) {
            Arrays.fill(stepped, 0);
            Arrays.fill(newest, null);
            any = false;
        }
    }

    void add(int cell, int larva, int wasp) {
        newest[Grid.local(cell)] = new Sting(larva, wasp, newest[Grid.local(cell)]);
        any = true;
    }

    /** The parasitoid that stung the next large larva in this cell. Of several stings, one wins at random. */
    int next(int cell, Chance chance) {
        Sting sting = any ? newest[Grid.local(cell)] : null;
        if (sting == null) {
            return NONE;
        }
        int larva = stepped[Grid.local(cell)]++;
        int winner = NONE;
        for (int rivals = 0; sting != null; sting = sting.earlier()) {
            if (sting.larva() == larva && chance.below(++rivals) == 0) {
                winner = sting.wasp();
            }
        }
        return winner;
    }
}
