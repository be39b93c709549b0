package org.example.console;

import java.util.List;
import org.borerfield.field.Field;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.grid.IntGrid2D;
import sim.field.grid.SparseGrid2D;
import sim.util.Int2D;

/** An agent of your own: walks the field, opens a plant a day, and prints what it found each month. */
public final class Scout implements Steppable {
    private static final long serialVersionUID = 1L;
    private static final int STRIDE = 5;
    private static final int PLANTS_TO_A_REPORT = 30;

    private final IntGrid2D larvae;
    private final SparseGrid2D ground;
    private int plants;
    private int found;

    /** Puts itself on the schedule, so MASON's checkpoints carry it along. */
    Scout(Field field, String pest) {
        larvae = field.views().counts(field.ecology().scouted().getOrDefault(pest, List.of()));
        ground = new SparseGrid2D(larvae.getWidth(), larvae.getHeight());
        ground.setObjectLocation(this, ground.getWidth() / 2, ground.getHeight() / 2);
        field.schedule.scheduleRepeating(this, Field.AFTER_STEP, 1);
        field.attachments().put("scout", this);
    }

    @Override
    public void step(SimState state) {
        Int2D from = ground.getObjectLocation(this);
        // MASON's generator is yours alone: drawing from it leaves the insects' run as it is.
        int x = ground.tx(from.x + state.random.nextInt(2 * STRIDE + 1) - STRIDE);
        int y = ground.ty(from.y + state.random.nextInt(2 * STRIDE + 1) - STRIDE);
        ground.setObjectLocation(this, x, y);
        found += larvae.get(x, y);
        if (++plants % PLANTS_TO_A_REPORT == 0) {
            System.out.printf("Day %.0f: %d larvae on %d plants so far%n", ((Field) state).time(), found, plants);
        }
    }

    SparseGrid2D ground() {
        return ground;
    }

    public int getPlantsOpened() {
        return plants;
    }

    public int getLarvaeFound() {
        return found;
    }
}
