package org.borerfield.bench;

import org.borerfield.io.Json;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.grid.IntGrid2D;

/**
 * The baseline: configs/bench/crowding.yaml as a careful MASON user writes it, with each larva a Steppable on the
 * schedule and the counts in an IntGrid2D.
 */
public final class PlainMason extends SimState {
    private static final long serialVersionUID = 1L;

    private final IntGrid2D counts;
    private long agentSteps;

    PlainMason(int side) {
        super(1);
        counts = new IntGrid2D(side, side);
    }

    private final class Larva implements Steppable {
        private static final long serialVersionUID = 1L;

        private int x;
        private int y;

        Larva(int x, int y) {
            this.x = x;
            this.y = y;
            counts.field[x][y]++;
            schedule.scheduleOnce(this);
        }

        @Override
        public void step(SimState state) {
            agentSteps++;
            int others = counts.field[x][y] - 1;
            if (random.nextDouble() < 0.10) {
                Steppable unused =
                        new Larva(counts.stx(x + random.nextInt(3) - 1), counts.sty(y + random.nextInt(3) - 1));
            }
            if (random.nextDouble() < 0.02 + 0.008 * others) {
                counts.field[x][y]--;
                return;
            }
            if (random.nextDouble() < 0.10) {
                counts.field[x][y]--;
                x = counts.stx(x + random.nextInt(3) - 1);
                y = counts.sty(y + random.nextInt(3) - 1);
                counts.field[x][y]++;
            }
            schedule.scheduleOnce(this);
        }
    }

    @Override
    public void start() {
        super.start();
        int side = counts.getWidth();
        for (int i = 0; i < 10 * side * side; i++) {
            Steppable unused = new Larva(random.nextInt(side), random.nextInt(side));
        }
    }

    /** Runs that many days, and returns the larvae per plant. */
    double run(int days) {
        start();
        for (int day = 0; day < days; day++) {
            schedule.step(this);
        }
        return counts.mean();
    }

    public static void main(String[] args) {
        PlainMason model = new PlainMason(320);
        long began = System.nanoTime();
        double density = model.run(Integer.parseInt(args[0]));
        System.out.println(Json.write(Json.object(
                "agent_steps",
                model.agentSteps,
                "simulation_seconds",
                (System.nanoTime() - began) / 1e9,
                "density",
                density)));
    }
}
