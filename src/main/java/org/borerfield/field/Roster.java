package org.borerfield.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The kinds of insect in a model, and how much each individual remembers. Filled in before the field is made. */
public final class Roster {
    private final List<Kind> kinds = new ArrayList<>();
    final int insectTraits;
    final int plantTraits;
    int columns;

    /** Each insect keeps {@code insectTraits} numbers, and each plant {@code plantTraits}; all start at zero. */
    public Roster(int insectTraits, int plantTraits) {
        this.insectTraits = insectTraits;
        this.plantTraits = plantTraits;
    }

    /** Adds a kind whose number on each plant others can feel. */
    public Kind counted(String species, String stage) {
        return add(columns++, species, stage);
    }

    /** Adds a kind that is counted in with another, so that the count of either is that of both. Fewer counts are quicker. */
    public Kind countedWith(Kind other, String species, String stage) {
        return add(other.column(), species, stage);
    }

    /** Adds a kind that nobody counts plant by plant, which is cheaper. */
    public Kind uncounted(String species, String stage) {
        return add(-1, species, stage);
    }

    private Kind add(int column, String species, String stage) {
        Kind kind = new Kind(kinds.size(), column, species, stage);
        kinds.add(kind);
        return kind;
    }

    public List<Kind> kinds() {
        return Collections.unmodifiableList(kinds);
    }

    /** Numbers in an insect's row. */
    int stride() {
        return Rows.TRAITS + insectTraits;
    }
}
