package org.borerfield.stats.curves;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.borerfield.stats.Estimate;
import org.borerfield.stats.Figure;

/**
 * A functional response fitted to trials.
 *
 * @param handling in the unit of the trial's length
 * @param scatter for a binomial fit, the variance about the curve as a multiple of the binomial's
 */
public record ResponseFit(
        FunctionalResponse model, double time, Estimate attack, Estimate handling, Figure aic, Figure scatter) {
    /** An interval of more than e^7, about a thousandfold, either way says nothing. */
    private static final double WIDEST = 7;

    /** Whether the trials can be binomial: whole numbers, with no more taken than offered. */
    public static boolean canBeBinomial(double[] density, double[] taken) {
        return IntStream.range(0, density.length)
                .allMatch(i -> density[i] % 1 == 0 && taken[i] % 1 == 0 && taken[i] <= density[i]);
    }

    /**
     * Fits by binomial likelihood, or else by least squares. Densities are above 0.
     *
     * @param time the length of a trial times the number of searchers
     */
    public static ResponseFit of(
            FunctionalResponse model, double[] density, double[] taken, double time, boolean binomial) {
        boolean linear = model == FunctionalResponse.HOLLING_1;
        boolean depletes = model == FunctionalResponse.ROGERS || model == FunctionalResponse.ROGERS_PARASITOID;
        double most = Arrays.stream(taken).max().orElse(0);
        String obstacle = "";
        if (most == 0) {
            obstacle = "nothing was taken in any trial";
        } else if (!linear && Arrays.stream(density).distinct().count() < 2) {
            obstacle = "it needs at least two different densities";
        } else if ((binomial || depletes) && Arrays.equals(density, taken)) {
            obstacle = "everything was taken in every trial; offer more, or for less time";
        } else if (depletes && IntStream.range(0, taken.length).anyMatch(i -> taken[i] > density[i])) {
            obstacle = "more were taken than offered, so they must have been replaced";
        }
        if (!obstacle.isEmpty()) {
            return new ResponseFit(
                    model,
                    time,
                    Estimate.undefined(obstacle),
                    Estimate.undefined(obstacle),
                    Figure.undefined(obstacle),
                    Figure.undefined(obstacle));
        }
        double offered = Arrays.stream(density)
                .map(n -> model == FunctionalResponse.HOLLING_3 ? n * n : n)
                .sum();
        double logAttack = StrictMath.log(Arrays.stream(taken).sum() / offered / time);
        double logHandling = StrictMath.log(time / most);
        List<double[]> starts = linear
                ? List.of(new double[] {logAttack}, new double[] {logAttack - 1})
                : List.of(
                        new double[] {logAttack, logHandling},
                        new double[] {logAttack + 2, logHandling + 0.5},
                        new double[] {logAttack, logHandling - 3});
        CurveFit fit = new CurveFit(
                (p, n) -> model.taken(n, StrictMath.exp(p[0]), linear ? 0 : StrictMath.exp(p[1]), time),
                density,
                taken,
                binomial,
                starts);
        Estimate attack = fit.parameter(0, WIDEST);
        Estimate handling = linear ? Estimate.undefined("type I has no handling time") : fit.parameter(1, WIDEST);
        boolean negligible = handling.value().orElse(logHandling) < logHandling - 14;
        return new ResponseFit(
                model,
                time,
                attack.map(StrictMath::exp),
                negligible
                        ? Estimate.withoutInterval(Figure.of(0), "the response does not level off")
                        : handling.map(StrictMath::exp),
                fit.aic(),
                fit.scatter());
    }

    public Figure taken(double density) {
        return attack.value().map(a -> model.taken(density, a, handling.value().orElse(0), time));
    }
}
