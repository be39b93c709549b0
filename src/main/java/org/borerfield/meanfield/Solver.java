package org.borerfield.meanfield;

import java.util.Arrays;
import java.util.Optional;
import org.borerfield.io.Numbers;
import org.borerfield.scenario.Scenario;
import org.borerfield.scenario.Settings;

/** Turns {@link Dynamics} into {@link Equations}, by the method that a scenario asks for. */
public final class Solver {
    private static final double MOST_FIXED_STEPS = 2e8;

    private Solver() {}

    /** Refuses a scenario whose solver or times do not suit the dynamics. */
    public static Analyzable equations(Dynamics dynamics, Scenario scenario) {
        Settings settings = scenario.settings();
        Double step = settings.solver().step();
        if (dynamics.discrete()) {
            if (step != null) {
                throw scenario.refuse(
                        "solver.method",
                        settings.model() + " moves in whole steps, so it has nothing for rk4 or euler to solve."
                                + " Remove the solver keys.");
            }
            requireWhole(scenario, "duration", settings.duration());
            requireWhole(scenario, "output.every", settings.output().every());
        } else if (step != null && settings.duration() / step > MOST_FIXED_STEPS) {
            throw scenario.refuse(
                    "solver.step",
                    "gives more than " + Numbers.brief(MOST_FIXED_STEPS)
                            + " steps. Raise it, or use the adaptive solver.");
        }
        return new Solved(dynamics, settings);
    }

    private static void requireWhole(Scenario scenario, String key, double value) {
        if (value != Math.rint(value)) {
            throw scenario.refuse(
                    key,
                    "must be a whole number, because " + scenario.settings().model() + " moves in whole steps, but is "
                            + Numbers.exact(value) + ".");
        }
    }

    /**
     * An accurate solution from any state.
     *
     * @param span about how far it will be followed; a solution that could never get that far is given up
     */
    public static Trajectory solve(Dynamics dynamics, double time, double[] state, double span) {
        return dynamics.discrete()
                ? new IteratedMap(dynamics, time, state)
                : new AdaptiveSteps(dynamics, time, state, span);
    }

    private record Solved(Dynamics dynamics, Settings settings) implements Analyzable {
        @Override
        public Trajectory start() {
            return from(0, dynamics.initial());
        }

        @Override
        public Optional<Trajectory> startFrom(double time, double[] densities) {
            return Optional.of(
                    from(time, Arrays.copyOf(densities, dynamics.populations().size())));
        }

        @Override
        public boolean driven() {
            return dynamics.cycle() > 0;
        }

        private Trajectory from(double time, double[] state) {
            Double step = settings.solver().step();
            return step == null
                    ? solve(dynamics, time, state, settings.duration())
                    : new FixedSteps(dynamics, time, state, settings.solver().method(), step);
        }
    }
}
