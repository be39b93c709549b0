package org.borerfield.field;

import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import sim.util.CollectionProperties;
import sim.util.Propertied;
import sim.util.Properties;

/** One insect in {@link FieldViews#individuals}: the same object for as long as the insect is of that grid's kinds. */
public final class InsectView implements Propertied, Serializable {
    private static final long serialVersionUID = 1L;

    private final Field field;
    private final long id;
    private int kind;
    private int cell = Grid.OUTSIDE;

    InsectView(Field field, long id) {
        this.field = field;
        this.id = id;
    }

    /** Says whether it is in another cell than before. */
    boolean update(Kind now, int onCell) {
        boolean moved = cell != onCell;
        kind = now.index();
        cell = onCell;
        return moved;
    }

    void leave() {
        cell = Grid.OUTSIDE;
    }

    /** As {@link Insect#id}. */
    public long id() {
        return id;
    }

    public Kind kind() {
        return field.ecology().roster().kinds().get(kind);
    }

    /** What its model says of it now, as {@link Resident#facts} does. */
    public Map<String, Object> facts() {
        Map<String, Object> gone = Map.of("Individual", "has died, or passed to a stage that this grid leaves out");
        return cell == Grid.OUTSIDE
                ? gone
                : field.survey().insectsOn(cell, Integer.MAX_VALUE).stream()
                        .filter(insect -> insect.id() == id)
                        .findFirst()
                        .map(Insect::facts)
                        .orElse(gone);
    }

    @Override
    public Properties properties() {
        // An inspector keeps its properties, so they must read the insect afresh.
        Map<String, Object> live = new AbstractMap<>() {
            @Override
            public Set<Entry<String, Object>> entrySet() {
                return facts().entrySet();
            }
        };
        return new CollectionProperties(live) {
            @Override
            public boolean isReadWrite(int index) {
                return false;
            }
        };
    }

    @Override
    public String toString() {
        return kind().species() + " " + kind().stage();
    }
}
