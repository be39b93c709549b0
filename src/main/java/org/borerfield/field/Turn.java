package org.borerfield.field;

import java.util.List;

/**
 * Who acts in one phase of a step: on each tile the plants, then the kinds in this order.
 *
 * @param recount whether movers arrive and counts are taken afresh before the next phase; they always are at the end of
 *     a step. A kind acts at most once between two counts.
 */
public record Turn(Plants plants, List<Kind> kinds, boolean recount) {
    public static final Turn NOBODY = new Turn(Plants.NONE, List.of(), false);

    public enum Plants {
        NONE,
        /** Those with a counted insect; the others cost nothing. */
        INFESTED,
        ALL
    }

    public static Turn of(Plants plants, List<Kind> kinds) {
        return new Turn(plants, kinds, false);
    }
}
