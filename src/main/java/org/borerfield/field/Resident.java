package org.borerfield.field;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import sim.engine.Steppable;
import sim.util.CollectionProperties;
import sim.util.Propertied;
import sim.util.Properties;

/**
 * An individual on the field. Its state lives in its tile's arrays; the object is moved from one individual to the
 * next, and is each of them for the length of its {@code step}. So it must keep nothing about an individual in fields.
 */
@SuppressWarnings("NullAway.Init") // The engine seats it before any use; null checks would cost on every agent-step.
public abstract class Resident implements Steppable, Propertied {
    Field field;
    Grid grid;
    Tile tile;
    Chance chance;
    int cell;

    Resident() {}

    void seat(Field onField, Tile onTile, Chance stream) {
        field = onField;
        grid = onField.grid();
        tile = onTile;
        chance = stream;
    }

    public final int cell() {
        return cell;
    }

    protected final Grid grid() {
        return grid;
    }

    /** The index of the host plant in this cell. */
    protected final int host() {
        return grid.host(cell);
    }

    protected final Chance chance() {
        return chance;
    }

    /** How many of a counted kind were in this cell at the start of the step. */
    protected final int count(Kind kind) {
        return tile.count(kind.column(), cell);
    }

    /** How many of a counted kind were in any cell at the start of the step. */
    protected final int count(Kind kind, int anyCell) {
        return field.count(kind, anyCell);
    }

    /** Adds to one of the field's running sums; see {@link Field#sum}. */
    protected final void addToSum(int sum, double value) {
        if (sum >= tile.sums.length) {
            tile.sums = Arrays.copyOf(tile.sums, sum + 1);
        }
        tile.sums[sum] += value;
    }

    /** Adds what an inspector should show, by label. */
    protected void describe(Map<String, Object> facts) {}

    abstract void introduce(Map<String, Object> facts);

    /** Who and where it is, and what its model says of it. */
    public final Map<String, Object> facts() {
        Map<String, Object> facts = new LinkedHashMap<>();
        introduce(facts);
        facts.put("Cell", grid.x(cell) + ", " + grid.y(cell));
        facts.put("Host", host() == grid.bare() ? "bare ground" : grid.hosts().get(host()));
        describe(facts);
        return facts;
    }

    @Override
    public final Properties properties() {
        return new CollectionProperties(facts()) {
            @Override
            public boolean isReadWrite(int index) {
                return false;
            }
        };
    }
}
