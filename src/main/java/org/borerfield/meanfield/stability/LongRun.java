package org.borerfield.meanfield.stability;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.borerfield.io.RunFailedException;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.Solver;
import org.borerfield.meanfield.Trajectory;

/**
 * Where the scenario's own start leads: each population's total over the last stretch of a long solution.
 *
 * @param failure why the solution stopped early, in which case there are no ranges
 */
public record LongRun(double from, double to, List<Range> ranges, Optional<String> failure) {
    private static final int SAMPLES = 512;

    /** One population's densities at evenly spaced times; {@code peak} is the highest seen since time 0. */
    public record Range(String population, List<Double> samples, double peak) {
        public double low() {
            return Collections.min(samples);
        }

        public double high() {
            return Collections.max(samples);
        }

        public double mean() {
            return samples.stream().mapToDouble(x -> x).average().orElseThrow();
        }

        public boolean steady() {
            return high() - low() <= 1e-4 * high();
        }

        /** Whether it has fallen below a billionth of its peak, or was never there. */
        public boolean gone() {
            return high() <= 1e-9 * peak && (high() < 1e-100 || !steady());
        }
    }

    /** Follows the equations for long enough that the slowest approach to any of these equilibria is over. */
    public static LongRun of(Dynamics dynamics, List<Equilibrium> equilibria, double duration) {
        double end = dynamics.discrete() ? Math.max(4 * duration, 4000) : 4 * duration;
        for (Equilibrium equilibrium : equilibria) {
            double wanted = equilibrium.stability() == Equilibrium.Stability.STABLE
                    ? -40 / equilibrium.disturbanceRate()
                    : Double.isFinite(equilibrium.period()) ? 40 * equilibrium.period() : 0;
            end = Math.max(end, Math.min(wanted, dynamics.discrete() ? 40_000 : 1e8));
        }
        end = Math.ceil(end);
        if (dynamics.cycle() > 0) {
            double window = Invasion.window(dynamics);
            return between(dynamics, window, 2 * window);
        }
        return between(dynamics, dynamics.discrete() ? end - SAMPLES : 0.75 * end, end);
    }

    private static LongRun between(Dynamics dynamics, double from, double to) {
        List<String> names = dynamics.populations();
        List<String> populations = names.stream().distinct().toList();
        // Odd, so that the samples of a long stretch do not keep step with a cycle of two or four.
        int count = dynamics.cycle() > 0 ? 8 * SAMPLES + 1 : SAMPLES;
        double[][] totals = new double[populations.size()][2 * count];
        Trajectory trajectory = Solver.solve(dynamics, 0, dynamics.initial(), to);
        try {
            for (int sample = 0; sample < 2 * count; sample++) {
                double share = (double) sample / count;
                trajectory.advanceTo(share < 1 ? from * share * share : from + (to - from) * (share - 1));
                double[] densities = trajectory.densities();
                for (int i = 0; i < names.size(); i++) {
                    totals[populations.indexOf(names.get(i))][sample] += dynamics.share(i) * densities[i];
                }
            }
        } catch (RunFailedException stopped) {
            return new LongRun(from, to, List.of(), Optional.of(String.valueOf(stopped.getMessage())));
        }
        List<Range> ranges = IntStream.range(0, totals.length)
                .mapToObj(i -> new Range(
                        populations.get(i),
                        Arrays.stream(totals[i], count, 2 * count).boxed().toList(),
                        Arrays.stream(totals[i]).max().orElseThrow()))
                .toList();
        return new LongRun(from, to, ranges, Optional.empty());
    }
}
