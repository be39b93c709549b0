package org.borerfield.field;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The parts of a field that was given one ecology, and has no way to make another. */
final class GivenEcology implements FieldSpec {
    private static final long serialVersionUID = 1L;

    private final Grid grid;
    private final Ecology ecology;
    private final long limit;
    private byte @Nullable [] atStart;

    GivenEcology(Grid grid, Ecology ecology, long limit) {
        this.grid = grid;
        this.ecology = ecology;
        this.limit = limit;
    }

    /** Before each later start, the ecology is put back as the first one left it. */
    void colonise(Field field) {
        try {
            if (atStart != null) {
                ecology.restore(new DataInputStream(new ByteArrayInputStream(atStart)), field);
            }
            ecology.colonise(field);
            ByteArrayOutputStream state = new ByteArrayOutputStream();
            ecology.save(new DataOutputStream(state));
            if (atStart != null && !Arrays.equals(atStart, state.toByteArray())) {
                throw new IllegalStateException("this field's ecology remembers its last run, so it cannot start again;"
                        + " make the field with Replicates.start");
            }
            atStart = state.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public Ecology ecology() {
        return ecology;
    }

    @Override
    public double duration() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public long limit() {
        return limit;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        throw new NotSerializableException("this field knows no scenario; make it with Replicates.start");
    }
}
