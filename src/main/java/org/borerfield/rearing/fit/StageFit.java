package org.borerfield.rearing.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.borerfield.rearing.records.Cohort;
import org.borerfield.rearing.records.StageName;

/**
 * One stage's development, its spread, and its mortality. For adults, development is ageing, and no other death is fitted.
 *
 * @param variations the coefficient of variation of its length, and then each bootstrap replicate of it; not yet limited
 */
public record StageFit(
        StageName name,
        List<Cohort> cohorts,
        FittedCurve development,
        List<Double> variations,
        Optional<FittedCurve> mortality) {
    /** The widest spread that the model's triangular distribution allows. */
    public static final double WIDEST = 0.4;

    /** Whole days hide a spread below this, so no cohort's mean is taken as surer than it implies. */
    private static final double LEAST_VARIATION = 0.05;

    static StageFit of(StageName name, List<Cohort> cohorts, int replicates, RandomGenerator random) {
        List<Cohort> finishing =
                cohorts.stream().filter(cohort -> cohort.finished() > 0).toList();
        List<Double> variations = new ArrayList<>(List.of(variation(finishing)));
        for (int replicate = 0; replicate < replicates; replicate++) {
            variations.add(variation(finishing.stream()
                    .map(any -> finishing.get(random.nextInt(finishing.size())))
                    .toList()));
        }
        double squared = Math.pow(Math.max(LEAST_VARIATION, variations.get(0)), 2);
        FittedCurve development = FittedCurve.of(
                name.isAdult() ? Trait.AGEING : Trait.DEVELOPMENT,
                finishing.stream()
                        .map(cohort -> new Measurement(
                                cohort.celsius(),
                                1 / (name.isAdult() ? cohort.meanDays() : trueDays(cohort, squared)),
                                squared / cohort.finished()))
                        .toList(),
                replicates,
                random);
        double longest = finishing.stream().mapToDouble(Cohort::meanDays).max().orElseThrow();
        return new StageFit(
                name,
                cohorts,
                development,
                List.copyOf(variations),
                name.isAdult()
                        ? Optional.empty()
                        : Optional.of(FittedCurve.of(
                                Trait.MORTALITY,
                                cohorts.stream()
                                        .map(cohort -> deaths(
                                                cohort,
                                                squared,
                                                Math.min(
                                                        longest,
                                                        1 / development.curve().at(cohort.celsius()))))
                                        .toList(),
                                replicates,
                                random)));
    }

    private static double variation(List<Cohort> cohorts) {
        List<Cohort> several =
                cohorts.stream().filter(cohort -> cohort.finished() > 1).toList();
        return several.isEmpty()
                ? 0
                : Math.sqrt(Math.max(
                        0,
                        several.stream()
                                        .mapToDouble(cohort -> (cohort.finished() - 1) * cohort.relativeVariance())
                                        .sum()
                                / several.stream()
                                        .mapToDouble(cohort -> cohort.finished() - 1)
                                        .sum()));
    }

    /** Half an insect is added to each fate where all or none finished, since no cohort shows a chance of 0 or 1. */
    private static double survival(Cohort cohort) {
        return cohort.finished() > 0 && cohort.finished() < cohort.started()
                ? cohort.finished() / (double) cohort.started()
                : (cohort.finished() + 0.5) / (cohort.started() + 1);
    }

    /** The daily hazard h that solves -ln(survival) = h × days + h² × variance / 2, where days is the survivors' mean. */
    private static double hazard(Cohort cohort, double days, double squaredVariation) {
        double total = -StrictMath.log(survival(cohort));
        return 2 * total / days / (1 + Math.sqrt(1 + 2 * squaredVariation * total));
    }

    /** Slow insects are at risk for longer, so the survivors are quicker than the cohort by the hazard times the variance. */
    private static double trueDays(Cohort cohort, double squaredVariation) {
        double days = cohort.meanDays();
        return days + hazard(cohort, days, squaredVariation) * squaredVariation * days * days;
    }

    /** Where none finished, the stage is taken to last {@code expectedDays}. */
    private static Measurement deaths(Cohort cohort, double squaredVariation, double expectedDays) {
        double survival = survival(cohort);
        double hazard = hazard(cohort, cohort.finished() > 0 ? cohort.meanDays() : expectedDays, squaredVariation);
        return new Measurement(
                cohort.celsius(),
                -StrictMath.expm1(-hazard),
                (1 - survival) / (survival * cohort.started()) / Math.pow(StrictMath.log(survival), 2)
                        + squaredVariation / Math.max(1, cohort.finished()));
    }

    /** As the species file has it. Replicate 0 is the estimate. */
    public double variation(int replicate) {
        return Math.min(WIDEST, variations.get(replicate));
    }

    /** The fitted days of those that finish the stage, which is what a table shows. */
    public double days(double celsius) {
        double days = 1 / development.curve().at(celsius);
        double hazard = mortality
                .map(fit -> -StrictMath.log1p(-Math.min(0.99, fit.curve().at(celsius))))
                .orElse(0.0);
        return days / (1 + hazard * days * variation(0) * variation(0));
    }
}
