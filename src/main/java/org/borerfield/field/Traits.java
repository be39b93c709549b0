package org.borerfield.field;

/** The numbers that one insect remembers, by position. A whole number and a real one take the same room. */
public final class Traits {
    Rows rows;
    int at;

    Traits(Rows rows) {
        this.rows = rows;
    }

    /** Opens a new row with a new identity, and points at it. */
    Traits open(Rows into, Tile birthplace, int cell) {
        int start = into.add();
        int[] data = into.data;
        data[start + Rows.CELL] = cell;
        data[start + Rows.BIRTH_TILE] = birthplace.index;
        data[start + Rows.SERIAL] = birthplace.serial++;
        for (int i = Rows.TRAITS; i < into.stride; i++) {
            data[start + i] = 0;
        }
        rows = into;
        at = start;
        return this;
    }

    public int whole(int trait) {
        return rows.data[at + Rows.TRAITS + trait];
    }

    public float real(int trait) {
        return Float.intBitsToFloat(whole(trait));
    }

    public Traits setWhole(int trait, int value) {
        rows.data[at + Rows.TRAITS + trait] = value;
        return this;
    }

    public Traits setReal(int trait, double value) {
        return setWhole(trait, Float.floatToRawIntBits((float) value));
    }
}
