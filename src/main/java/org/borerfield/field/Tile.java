package org.borerfield.field;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A square of the field with its residents. During a phase one thread has it, and others only read its counts. */
final class Tile {
    private static final int DENSE = 64;
    private static final int BUSY = 200;
    private static final int[] NO_COUNTS = {};
    private static final double[] NO_TRAITS = {};

    final int index;
    private final Roster roster;
    private final @Nullable Rows[] residents;
    private final @Nullable Rows[] leaving;
    private final long[] occupied = new long[Grid.TILE_CELLS / Long.SIZE];
    /** Whether {@link #occupied} is up to date, and the insects that are counted plant by plant. */
    private boolean marked = true;

    private int counted;
    /** By cell, then by kind's column, as at the start of the step. */
    int[] counts = NO_COUNTS;
    /** By kind, then by host. */
    int[] totals = NO_COUNTS;

    double[] plantTraits = NO_TRAITS;
    double[] sums = NO_TRAITS;
    int serial;
    /** Kept only so that the compiler does not drop the reads of {@link #prefetch}. */
    int prefetched;
    /** Whether it has insects, or had some at the last count. */
    boolean inhabited;

    Tile(int index, Roster roster) {
        this.index = index;
        this.roster = roster;
        residents = new Rows[roster.kinds().size()];
        leaving = new Rows[residents.length];
    }

    @Nullable
    Rows residentsIfAny(int kind) {
        return residents[kind];
    }

    @Nullable
    Rows leavingIfAny(int kind) {
        return leaving[kind];
    }

    Rows residents(int kind) {
        return rowsOf(residents, kind);
    }

    /** Where a row bound for that cell goes: among the residents, or into the outbox. */
    Rows toward(int cell, int kind) {
        return rowsOf(cell >> Grid.TILE_BITS == index ? residents : leaving, kind);
    }

    private Rows rowsOf(@Nullable Rows[] byKind, int kind) {
        Rows rows = byKind[kind];
        if (rows == null) {
            rows = new Rows(roster.stride());
            byKind[kind] = rows;
        }
        return rows;
    }

    int count(int column, int cell) {
        if (column < 0) {
            throw new IllegalArgumentException(
                    "this kind is not counted plant by plant; add it to the roster with counted()");
        }
        return counts.length == 0 ? 0 : counts[Grid.local(cell) * roster.columns + column];
    }

    double plantTrait(int trait, int cell) {
        return plantTraits.length == 0 ? 0 : plantTraits[trait * Grid.TILE_CELLS + Grid.local(cell)];
    }

    void setPlantTrait(int trait, int cell, double value) {
        if (value != 0 || plantTraits.length > 0) {
            plantTraitsToWrite()[trait * Grid.TILE_CELLS + Grid.local(cell)] = value;
        }
    }

    /** Reads a busy tile's arrays from end to end, which fetches them into the cache far sooner than scattered reads would. */
    void prefetch() {
        int sum = 0;
        for (int at = 0; counted > BUSY && at < counts.length; at += 16) {
            sum += counts[at];
        }
        for (int at = 0; counted > BUSY && at < plantTraits.length; at += 8) {
            sum += (int) Double.doubleToRawLongBits(plantTraits[at]);
        }
        prefetched = sum;
    }

    double[] plantTraitsToWrite() {
        if (plantTraits.length == 0) {
            plantTraits = new double[roster.plantTraits * Grid.TILE_CELLS];
        }
        return plantTraits;
    }

    /** Empties the outboxes, which have been delivered, and counts the residents afresh. */
    void recount(Grid grid, boolean oneHost) {
        int hosts = grid.bare() + 1;
        if (totals.length == 0) {
            totals = new int[residents.length * hosts];
            counts = new int[Grid.TILE_CELLS * roster.columns];
        }
        clearCounts();
        inhabited = false;
        for (int kind = 0; kind < residents.length; kind++) {
            Rows outbox = leaving[kind];
            if (outbox != null) {
                outbox.trim();
                outbox.end = 0;
            }
            Rows rows = residents[kind];
            if (rows != null) {
                // Rows that neither stepped nor gained any, as in diapause, keep their totals.
                boolean changed = rows.stepped || rows.settled != rows.end;
                rows.trim();
                rows.stepped = false;
                rows.settled = rows.end;
                inhabited |= rows.end > 0;
                int column = roster.kinds().get(kind).column();
                if (column >= 0 && !oneHost && counted + rows.size() > DENSE) {
                    countOnPlantsAndHosts(rows, column, kind * hosts, grid);
                    continue;
                } else if (column >= 0) {
                    countOnPlants(rows, column);
                }
                if (oneHost) {
                    totals[kind * hosts] = rows.size();
                } else if (changed) {
                    countOnHosts(rows, kind * hosts, grid);
                }
            }
        }
    }

    private void countOnPlants(Rows rows, int column) {
        int[] data = rows.data;
        int[] tally = counts;
        int columns = roster.columns;
        counted += rows.size();
        // Among many insects, a mark for each costs more than a look at every cell, which is put off until it is
        // needed.
        if (counted > DENSE) {
            for (int at = 0, end = rows.end, stride = rows.stride; at < end; at += stride) {
                tally[Grid.local(data[at]) * columns + column]++;
            }
            marked = false;
            return;
        }
        for (int at = 0, end = rows.end, stride = rows.stride; at < end; at += stride) {
            int local = Grid.local(data[at]);
            tally[local * columns + column]++;
            occupied[local >> 6] |= 1L << local;
        }
    }

    /** Both counts in one walk over the rows, for a tile that is too full to mark its cells. */
    private void countOnPlantsAndHosts(Rows rows, int column, int first, Grid grid) {
        int[] data = rows.data;
        int[] tally = counts;
        int[] sums = totals;
        byte[] hosts = grid.hostAt;
        int columns = roster.columns;
        counted += rows.size();
        marked = false;
        Arrays.fill(sums, first, first + grid.bare() + 1, 0);
        for (int at = 0, end = rows.end, stride = rows.stride; at < end; at += stride) {
            tally[Grid.local(data[at]) * columns + column]++;
            sums[first + hosts[data[at]]]++;
        }
    }

    /** One bit for each cell that has a counted insect. */
    long[] occupied() {
        int columns = roster.columns;
        for (int column = 0; !marked && column < columns; column++) {
            for (int local = 0; local < Grid.TILE_CELLS; local++) {
                occupied[local >> 6] |= (long) Integer.signum(counts[local * columns + column]) << local;
            }
        }
        marked = true;
        return occupied;
    }

    private void countOnHosts(Rows rows, int first, Grid grid) {
        int[] data = rows.data;
        int[] sums = totals;
        Arrays.fill(sums, first, first + grid.bare() + 1, 0);
        for (int at = 0, end = rows.end, stride = rows.stride; at < end; at += stride) {
            sums[first + grid.host(data[at])]++;
        }
    }

    /** Touches only the cells that hold counts, so that a nearly empty tile is nearly free. */
    private void clearCounts() {
        int columns = roster.columns;
        if (counted > DENSE) {
            Arrays.fill(counts, 0);
        }
        for (int word = 0; word < occupied.length; word++) {
            for (long bits = counted > DENSE ? 0 : occupied[word]; bits != 0; bits &= bits - 1) {
                int first = (word * Long.SIZE + Long.numberOfTrailingZeros(bits)) * columns;
                Arrays.fill(counts, first, first + columns, 0);
            }
            occupied[word] = 0;
        }
        counted = 0;
        marked = true;
    }
}
