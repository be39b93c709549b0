package org.borerfield.field;

/** Births, deaths and changes of stage since the start, by kind. */
@SuppressWarnings("EnumOrdinal") // Cause keeps its order for this.
public final class Ledger {
    private static final int BORN = 0;
    private static final int ENTERED = 1;
    private static final int LEFT = 2;
    private static final int DIED = 3;
    /** Leaves room for more causes, so that adding one does not change the checkpoint format. */
    static final int ENTRIES = DIED + 29;

    final long[] entries;

    Ledger(Roster roster) {
        entries = new long[roster.kinds().size() * ENTRIES];
    }

    /** Born, or put on the field, as this kind. */
    public long born(Kind kind) {
        return entries[kind.index() * ENTRIES + BORN];
    }

    /** Turned into this kind from another. */
    public long entered(Kind kind) {
        return entries[kind.index() * ENTRIES + ENTERED];
    }

    /** Turned from this kind into another. */
    public long left(Kind kind) {
        return entries[kind.index() * ENTRIES + LEFT];
    }

    public long died(Kind kind, Cause cause) {
        return entries[kind.index() * ENTRIES + DIED + cause.ordinal()];
    }

    long birth(Kind kind) {
        return ++entries[kind.index() * ENTRIES + BORN];
    }

    void change(Kind from, Kind to) {
        entries[from.index() * ENTRIES + LEFT]++;
        entries[to.index() * ENTRIES + ENTERED]++;
    }

    void death(int kind, Cause cause) {
        entries[kind * ENTRIES + DIED + cause.ordinal()]++;
    }

    synchronized void add(Ledger other) {
        for (int i = 0; i < entries.length; i++) {
            entries[i] += other.entries[i];
        }
    }

    long births() {
        long births = 0;
        for (int at = BORN; at < entries.length; at += ENTRIES) {
            births += entries[at];
        }
        return births;
    }
}
