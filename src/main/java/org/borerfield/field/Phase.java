package org.borerfield.field;

import sim.engine.SimState;
import sim.engine.Steppable;

/** One phase of a step on MASON's schedule. It holds only a number, so that it passes through MASON's checkpoints. */
record Phase(int order) implements Steppable {
    @Override
    public void step(SimState state) {
        ((Field) state).runPhase(order);
    }
}
