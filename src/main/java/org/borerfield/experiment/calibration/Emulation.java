package org.borerfield.experiment.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.List;
import java.util.Map;
import org.borerfield.io.Numbers;
import org.borerfield.io.RunFailedException;
import org.apache.commons.math3.stat.StatUtils;
import org.borerfield.experiment.sampling.Streams;
import java.util.function.ToDoubleFunction;
import java.util.TreeMap;
/**
 * Calibrates a model whose runs are too slow to do by the thousand. After each round of runs, a Gaussian process for
 * each population learns its residuals. The posterior is drawn from those, and the next round runs at some of its draws.
 *
 * <p>Residuals are taken as normal and independent, with an unknown spread for each population. The emulator's own error
 * is added to them, which keeps the posterior wide while the emulator is poor.
 */
final class Emulation {
    private static final int CHAINS = 200;

    private final Objective objective;
    /** For each population, its positions among the residuals. */
    private final List<int[]> populations;

    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> residuals = new ArrayList<>();
    private final Map<Integer, GaussianProcess> processes = new TreeMap<>();
    private final double[] errors;

    Emulation(Objective objective, List<int[]> populations) {
        this.objective = objective;
        this.populations = populations;
        errors = new double[populations.size()];
    }

    /** The first round runs at {@code first}, and every later one at as many points. */
    Estimate estimate(List<double[]> first, ToDoubleFunction<double[]> logPrior, int rounds, long seed) {
        double[][] draws = IntStream.range(0, Math.max(CHAINS, first.size()))
                .mapToObj(i -> first.get(i % first.size()))
                .toArray(double[][]::new);
        for (int round = 1; round <= rounds; round++) {
            learn("round " + round, Arrays.asList(draws).subList(0, first.size()));
            draws = Chains.draw(
                    point -> logPrior.applyAsDouble(point) + logLikelihood(point), draws, Streams.of(seed, -round));
        }
        List<Closest.Candidate> kept = Arrays.stream(draws)
                .map(point -> new Closest.Candidate(point, Misfit.distance(predict(point)), 1))
                .sorted(Comparator.comparingDouble(Closest.Candidate::distance))
                .toList();
        return Posteriors.estimate(
                kept,
                "An emulator (a Gaussian process for each population) learned from " + rounds + " round"
                        + (rounds == 1 ? "" : "s") + " of " + first.size() + " runs, each round drawn from the posterior so far."
                        + " It misses a run of the last round by " + Numbers.rounded(Math.sqrt(StatUtils.mean(errors)), 2)
                        + ", chance included. The estimate is the mean of " + kept.size()
                        + " Markov chains on it, and the interval holds 95% of them. Residuals are taken as independent, with a"
                        + " spread for each population; where they run together, the intervals are too narrow.");
    }

    private void learn(String stage, List<double[]> round) {
        int before = points.size();
        objective.residuals(stage, round.size(), round::get, (point, own) -> {
            if (Double.isFinite(Misfit.distance(own))) {
                points.add(point);
                residuals.add(own);
            }
        });
        if (points.size() - before < 3) {
            throw new RunFailedException("only " + (points.size() - before) + " runs of " + stage
                    + " finished, too few to go on from. failures.csv says why; narrow the factors' bounds.");
        }
        for (int population = 0; population < populations.size(); population++) {
            int[] own = populations.get(population);
            double[][] outputs = residuals.stream()
                    .map(all -> Arrays.stream(own).mapToDouble(i -> all[i]).toArray())
                    .toArray(double[][]::new);
            GaussianProcess process =
                    GaussianProcess.fit(points.toArray(double[][]::new), outputs, processes.get(population));
            processes.put(population, process);
            errors[population] = process.error(points.size() - before);
        }
    }

    private double logLikelihood(double[] point) {
        double sum = 0;
        for (Map.Entry<Integer, GaussianProcess> population : processes.entrySet()) {
            double[] own = population.getValue().predict(point);
            sum -= own.length / 2.0 * StrictMath.log(StatUtils.sumSq(own) / own.length + errors[population.getKey()] + 1e-12);
        }
        return sum;
    }

    private double[] predict(double[] point) {
        return processes.values().stream()
                .flatMapToDouble(process -> Arrays.stream(process.predict(point)))
                .toArray();
    }
}
