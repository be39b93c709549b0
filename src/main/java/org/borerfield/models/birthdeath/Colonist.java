package org.borerfield.models.birthdeath;

import org.borerfield.field.Cause;
import org.borerfield.field.Grid;
import org.borerfield.field.Insect;
import org.borerfield.field.Kind;
import sim.engine.SimState;

/**
 * An individual at sowing. It sends one moth to a plant, which founds a larva there if that is a new crop; and it goes
 * with the old crop if it was on one. With flights to anywhere, the crops start at the mean density of the field.
 */
final class Colonist extends Insect {
    private static final long serialVersionUID = 1L;
    private static final int MOST_LANDINGS = 1000;

    private final Colony colony;

    Colonist(Colony colony, Kind kind) {
        super(kind);
        this.colony = colony;
    }

    @Override
    public void step(SimState field) {
        int to = landing(colony.plan.colonising);
        for (int landings = 1;
                to != Grid.OUTSIDE && grid().host(to) == grid().bare() && landings < MOST_LANDINGS;
                landings++) {
            to = landing(colony.plan.colonising);
        }
        if (to != Grid.OUTSIDE && colony.isCrop(grid().host(to)) && colony.admits[kind().index()][grid().host(to)]) {
            bear(kind(), to);
        }
        if (colony.isCrop(host())) {
            die(Cause.FARM_WORK);
        }
    }
}
