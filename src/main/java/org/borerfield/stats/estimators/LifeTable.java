package org.borerfield.stats.estimators;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Numbers;

/**
 * What a life table says about a population's growth (Birch's method, as in Karuku 2002, section 3.3). Times are in
 * the unit of the ages.
 *
 * @param netReproduction R0, daughters per female
 * @param rate the intrinsic rate of increase r, the root of the Euler-Lotka equation
 * @param generationTime the mean age of mothers in a cohort
 */
public record LifeTable(double netReproduction, double rate, double generationTime) {
    /**
     * Solves {@code sum of exp(-r x) l m = 1}.
     *
     * @param survival the share of females alive at each age, l
     * @param daughters daughters per living female at that age, m
     */
    public static LifeTable of(double[] ages, double[] survival, double[] daughters) {
        Require.rows("A life table", 1, ages, survival, daughters);
        Require.notNegative("Each age", ages);
        Require.rising("The ages", ages);
        Require.each("Survival", "a share from 0 to 1", l -> l >= 0 && l <= 1, survival);
        Require.notNegative("The number of daughters", daughters);
        for (int i = 1; i < ages.length; i++) {
            if (survival[i] > survival[i - 1]) {
                throw new BadInputException(
                        "Survival rises at age " + Numbers.exact(ages[i])
                                + ". Give the share of the whole cohort that is still alive, not the survival from one age to the next.");
            }
        }
        int[] fertile = IntStream.range(0, ages.length)
                .filter(i -> survival[i] * daughters[i] > 0)
                .toArray();
        if (fertile.length == 0) {
            throw new BadInputException("The life table has no daughters at any age, so it has no rate of increase.");
        } else if (ages[fertile[0]] == 0) {
            throw new BadInputException(
                    "The life table has daughters at age 0. Count ages from the egg, and use the middle of each age class.");
        }
        double net = Arrays.stream(fertile)
                .mapToDouble(i -> survival[i] * daughters[i])
                .sum();
        double meanAge = Arrays.stream(fertile)
                        .mapToDouble(i -> ages[i] * survival[i] * daughters[i])
                        .sum()
                / net;
        // The root lies between the rates that births all at the first, or all at the last, fertile age would give.
        double one = StrictMath.log(net) / ages[fertile[0]];
        double other = StrictMath.log(net) / ages[fertile[fertile.length - 1]];
        double margin = 1e-6 / meanAge;
        double rate = new BrentSolver(1e-14, 1e-15)
                .solve(
                        1000,
                        r -> logSum(r, fertile, ages, survival, daughters),
                        Math.min(one, other) - margin,
                        Math.max(one, other) + margin);
        return new LifeTable(net, rate, meanAge);
    }

    /** The logarithm of the Euler-Lotka sum, scaled by its largest term so that it cannot overflow. */
    private static double logSum(double rate, int[] fertile, double[] ages, double[] survival, double[] daughters) {
        double[] logs = Arrays.stream(fertile)
                .mapToDouble(i -> StrictMath.log(survival[i] * daughters[i]) - rate * ages[i])
                .toArray();
        double largest = Arrays.stream(logs).max().orElseThrow();
        return largest
                + StrictMath.log(Arrays.stream(logs)
                        .map(log -> StrictMath.exp(log - largest))
                        .sum());
    }

    /** The finite rate of increase, lambda. */
    public double finiteRate() {
        return StrictMath.exp(rate);
    }

    /** Infinite for a population that does not grow. */
    public double doublingTime() {
        return rate > 0 ? StrictMath.log(2) / rate : Double.POSITIVE_INFINITY;
    }
}
