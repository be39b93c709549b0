package org.borerfield.field;

import java.util.Locale;

/** Why an individual left the field's books. */
public enum Cause {
    // Checkpoints store these by position: add new ones at the end.
    NATURAL_CAUSES,
    CROWDING,
    OLD_AGE,
    PARASITISM,
    PREDATION,
    NO_FOOD,
    FARM_WORK,
    KILLED_IN_TUNNEL,
    LEFT_THE_FIELD,
    /** An egg mass that turned into larvae. */
    HATCHED,
    HEAT_OR_COLD,
    CANNIBALISM;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
