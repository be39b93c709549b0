package org.borerfield.report.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.borerfield.io.Numbers;
import org.borerfield.models.Series;
import org.borerfield.models.Twins;
import org.borerfield.models.seasons.Harvest;
import org.borerfield.models.seasons.SeasonRow;
import org.borerfield.models.seasons.Target;
import org.borerfield.run.Course;
import org.borerfield.run.Extinction;
import org.borerfield.run.FieldSkill;
import org.borerfield.run.Results;
import org.borerfield.run.SeasonResults;
import org.borerfield.run.Verdict;
import org.borerfield.stats.MeanEstimate;
import org.borerfield.stats.Skill;

/** What a run found, in plain sentences, for the top of the report and for the terminal. */
final class RunFindings {
    private RunFindings() {}

    static List<String> of(Results results, List<String> ofSpread, List<Verdict> verdicts) {
        List<String> findings = new ArrayList<>();
        if (!results.stops().isEmpty()) {
            int more = results.stops().size() - 1;
            findings.add(results.stops().get(0) + (more == 0 ? "" : " " + more + " more stopped likewise.")
                    + " The results up to then are kept.");
        }
        SeasonResults seasons = results.seasons();
        if (!seasons.seasons().isEmpty()) {
            skill(FieldSkill.of(results), findings);
            inTheCrops(seasons, results.study().twins(), findings);
            againstTheField(seasons, FieldSkill.of(results).isEmpty(), findings);
        } else if (verdicts.isEmpty()) {
            endState(results, findings);
        }
        findings.addAll(ofSpread);
        verdicts.forEach(verdict -> findings.add(
                results.occurs(verdict.population())
                        ? verdict(verdict)
                        : verdict.population() + " is absent from this run."));
        results.seasonVerdicts().forEach(verdict -> findings.add(verdict(verdict)));
        Twins twins = results.study().twins();
        for (Extinction extinction : results.extinctions()) {
            if (!extinction.times().isEmpty()) {
                findings.add(extinction.population() + " died out in "
                        + extinction.times().size() + " of " + extinction.replicates() + " replicates (a chance of "
                        + Numbers.percent(extinction.low()) + " to " + Numbers.percent(extinction.high())
                        + "), typically by " + twins.when(extinction.medianTime()) + ".");
            }
        }
        return findings;
    }

    private static void endState(Results results, List<String> findings) {
        Twins twins = results.study().twins();
        Course course = results.equations();
        for (int i = 0; i < twins.series().size(); i++) {
            Series series = twins.series().get(i);
            double[] values = course.values(i);
            if (series.headline()) {
                findings.add(series.population() + " goes from " + Numbers.brief(values[0]) + " to "
                        + Numbers.brief(values[values.length - 1]) + " " + twins.unit(series.population()) + " by "
                        + twins.when(course.times()[values.length - 1]) + "; its highest value is "
                        + Numbers.brief(Arrays.stream(values).max().orElseThrow()) + ".");
            }
        }
    }

    private static double[] bySeason(SeasonResults seasons, String population, ToDoubleFunction<SeasonRow> figure) {
        return seasons.seasons().stream()
                .mapToDouble(season -> seasons.mean(seasons.main(), season, population, figure))
                .toArray();
    }

    private static String spread(double[] values, DoubleFunction<String> format) {
        java.util.DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return format.apply(all.getAverage())
                + (values.length < 2
                        ? ""
                        : " (seasons range from " + format.apply(all.getMin()) + " to " + format.apply(all.getMax())
                                + ")");
    }

    private static void inTheCrops(SeasonResults seasons, Twins twins, List<String> findings) {
        ToDoubleFunction<String> abundance = name ->
                Arrays.stream(bySeason(seasons, name, SeasonRow::density)).sum();
        String pest = seasons.populations().stream()
                .filter(name -> twins.isPest(name) && abundance.applyAsDouble(name) > 0)
                .max(Comparator.comparingDouble(abundance))
                .orElse(null);
        if (pest == null) {
            findings.add("The crops hold no pests.");
            return;
        }
        String last = seasons.seasons().get(seasons.seasons().size() - 1);
        findings.add("The commonest pest in the crops is " + pest + ", with "
                + spread(bySeason(seasons, pest, SeasonRow::density), Numbers::brief) + " larvae per 100 plants.");
        harvest(seasons, pest, twins, findings);
        for (String enemy : seasons.populations()) {
            double parasitism = seasons.mean(seasons.main(), last, enemy, SeasonRow::parasitism);
            if (twins.isParasitoid(enemy) && parasitism >= 5e-5) {
                findings.add("In the last season, " + last + ", " + enemy + " had parasitised "
                        + Numbers.percent(parasitism) + " of the " + twins.exposed(enemy) + ".");
            }
        }
        seasons.cut(last, pest)
                .ifPresent(cut -> findings.add("By " + last + " the releases had "
                        + (cut.mean() >= 0
                                ? "cut " + pest + " by " + cut.describe(Numbers::percent)
                                : "changed " + pest + " by "
                                        + new MeanEstimate(-cut.mean(), cut.standardError(), cut.replicates())
                                                .describe(Numbers::signedPercent))
                        + ", against the same run without them."));
    }

    private static void harvest(SeasonResults seasons, String pest, Twins twins, List<String> findings) {
        ToDoubleFunction<ToDoubleFunction<Harvest>> mean =
                figure -> Arrays.stream(bySeason(seasons, pest, row -> figure.applyAsDouble(row.harvest())))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN);
        double infested = mean.applyAsDouble(Harvest::infested);
        double deadHearts = mean.applyAsDouble(Harvest::deadHearts);
        findings.add("Pests take " + spread(bySeason(seasons, pest, SeasonRow::yieldLoss), Numbers::percent)
                + " of the yield."
                + (Double.isNaN(infested)
                        ? ""
                        : " They infest " + Numbers.percent(infested) + " of the plants"
                                + (deadHearts >= 5e-4
                                        ? ", and give " + Numbers.percent(deadHearts) + " a dead heart."
                                        : ".")));
        double[] tonnes = bySeason(seasons, pest, row -> row.harvest().tonnes());
        double drought = mean.applyAsDouble(Harvest::droughtLoss);
        if (Arrays.stream(tonnes).allMatch(Double::isFinite)) {
            findings.add("The crops yield " + spread(tonnes, value -> Numbers.rounded(value, 2)) + " t/ha"
                    + (drought >= 0.005
                            ? ", after drought has taken " + Numbers.percent(drought) + " of their potential."
                            : "."));
        }
        double sprays = mean.applyAsDouble(Harvest::sprays);
        if (sprays > 0) {
            findings.add("A hectare of crop gets " + Numbers.rounded(sprays, 2) + (sprays == 1 ? " spray" : " sprays")
                    + " a season.");
        }
        twins.currency()
                .ifPresent(money -> findings.add("A hectare of land returns "
                        + spread(
                                bySeason(
                                        seasons,
                                        pest,
                                        row -> row.harvest().budget().netReturn()),
                                Numbers::money)
                        + " " + money + " a season, after all costs."));
    }

    /** This comes first, good or bad, since it says how far the rest can be trusted. */
    private static void skill(List<FieldSkill> skills, List<String> findings) {
        if (skills.isEmpty()) {
            return;
        }
        findings.add("Against the field counts, the model "
                + skills.stream()
                        .map(one -> (one.all().beatsNaive()
                                        ? "explains "
                                                + Numbers.percent(one.all().score()) + " of the variance of "
                                        : "is no better than the counts' own mean for ")
                                + one.population()
                                + errors(one.all()))
                        .collect(Collectors.joining("; it "))
                + ". Errors are root mean squares per 100 plants.");
        List<FieldSkill> heldOut =
                skills.stream().filter(one -> one.heldOut().values() > 0).toList();
        if (!heldOut.isEmpty()) {
            findings.add("In the seasons that had no part in the fit, and beside \"same as last year\", it is "
                    + heldOut.stream()
                            .map(one -> (one.heldOut().beatsNaive() ? "better" : "no better") + " for "
                                    + one.population() + errors(one.heldOut()))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
    }

    private static String errors(Skill skill) {
        return " (error " + Numbers.rounded(skill.error(), 2) + " against " + Numbers.rounded(skill.naiveError(), 2)
                + ")";
    }

    private static void againstTheField(SeasonResults seasons, boolean tooFewForSkill, List<String> findings) {
        seasons.fits().stream()
                .filter(fit -> tooFewForSkill)
                .findFirst()
                .ifPresent(fit -> findings.add("In the "
                        + (fit.seasons() == 1 ? "one observed season, " : fit.seasons() + " observed seasons, ")
                        + fit.population()
                        + " averages " + Numbers.brief(fit.simulatedMean()) + " per 100 plants against a count of "
                        + Numbers.brief(fit.observedMean()) + "; a season is typically off by "
                        + Numbers.brief(fit.rootMeanSquareError()) + "."));
        for (Target.Role role : Target.Role.values()) {
            List<SeasonResults.Check> tested = seasons.checks().stream()
                    .filter(check -> check.tested() && check.target().role() == role)
                    .toList();
            if (!tested.isEmpty()) {
                String met = tested.stream().filter(SeasonResults.Check::met).count() + " of " + tested.size();
                long untested = seasons.checks().stream()
                        .filter(check -> !check.tested() && check.target().role() == role)
                        .count();
                String end =
                        untested == 0 ? " are met." : " are met; " + untested + " more cannot be tested in this run.";
                findings.add(
                        role == Target.Role.CALIBRATION
                                ? met + " calibration targets" + end
                                        + " Values were tuned to meet them, so they do not validate the model."
                                : met + " field patterns that were not used in tuning" + end);
                tested.stream()
                        .filter(check -> !check.met())
                        .forEach(check -> findings.add(
                                "Missed: " + check.target().pattern() + ". Here: " + check.detail() + "."));
            }
        }
    }

    static String outcome(SeasonResults.Check check) {
        return !check.tested() ? "not tested" : check.met() ? "met" : "missed";
    }

    private static String verdict(Verdict verdict) {
        String gap = "The individuals' " + verdict.gaps().get(0).of() + " is "
                + verdict.meanGap().describe(Numbers::signedPercent) + " from the equations'";
        Verdict.Gap largest = verdict.largestGap();
        String tolerance = Numbers.percent(verdict.tolerance());
        return verdict.population() + ": "
                + switch (verdict.outcome()) {
                    case AGREE -> "individuals and equations agree to within " + tolerance + ". " + gap + ".";
                    case DIFFER ->
                        "individuals and equations differ. " + gap + "; the largest gap is "
                                + Numbers.signedPercent(largest.share().mean()) + " (" + largest.of() + ").";
                    case INCONCLUSIVE ->
                        "inconclusive at a tolerance of " + tolerance + ". " + gap + ". "
                                + (verdict.meanGap().replicates() < Verdict.FEWEST_REPLICATES
                                        ? "A verdict needs at least " + Verdict.FEWEST_REPLICATES + " replicates."
                                        : "The gap for "
                                                + verdict.leastCertainGap().of() + " is too uncertain: "
                                                + verdict.leastCertainGap()
                                                        .share()
                                                        .describe(Numbers::signedPercent)
                                                + ". More replicates or a larger field may settle it.");
                };
    }
}
