package org.borerfield.field;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.borerfield.io.Binary;

/** A field between two steps as plain numbers. Counts are left out, since they follow from the rows. */
final class FieldState {
    private FieldState() {}

    static void write(Field field, DataOutput out) throws IOException {
        out.writeDouble(field.time);
        out.writeLong(field.steps);
        out.writeLong(field.agentSteps);
        for (int number : shape(field)) {
            out.writeInt(number);
        }
        for (long entry : field.ledger().entries) {
            out.writeLong(entry);
        }
        for (Tile tile : field.tiles) {
            out.writeInt(tile.serial);
            Binary.write(out, tile.plantTraits);
            for (Kind kind : field.ecology().roster().kinds()) {
                Rows rows = tile.residentsIfAny(kind.index());
                Binary.write(out, rows == null ? new int[0] : Arrays.copyOf(rows.data, rows.end));
            }
        }
    }

    static void read(Field field, DataInput in) throws IOException {
        field.time = in.readDouble();
        field.steps = in.readLong();
        field.agentSteps = in.readLong();
        for (int number : shape(field)) {
            if (in.readInt() != number) {
                throw new IOException("its field has another shape than the scenario's");
            }
        }
        long[] entries = field.ledger().entries;
        for (int i = 0; i < entries.length; i++) {
            entries[i] = in.readLong();
        }
        for (Tile tile : field.tiles) {
            tile.serial = in.readInt();
            tile.plantTraits = Binary.readDoubles(in);
            for (Kind kind : field.ecology().roster().kinds()) {
                int[] data = Binary.readInts(in);
                if (data.length > 0) {
                    Rows rows = tile.residents(kind.index());
                    rows.data = data;
                    rows.end = data.length;
                    tile.inhabited = true;
                }
            }
        }
    }

    private static int[] shape(Field field) {
        Roster roster = field.ecology().roster();
        return new int[] {
            field.grid().width(), field.grid().height(), roster.kinds().size(), roster.insectTraits, roster.plantTraits
        };
    }
}
