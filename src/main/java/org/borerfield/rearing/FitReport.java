package org.borerfield.rearing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.borerfield.io.Json;
import org.borerfield.io.Numbers;
import org.borerfield.rearing.fit.FittedCurve;
import org.borerfield.rearing.fit.LayingFit;
import org.borerfield.rearing.fit.SpeciesFit;
import org.borerfield.rearing.fit.StageFit;
import org.borerfield.rearing.records.StageName;
import org.borerfield.report.Page;
import org.borerfield.report.ResultFolder;
import org.borerfield.scenario.KeySpec;

/**
 * What a fit found, once its files are written.
 *
 * @param summary as in summary.json
 */
public record FitReport(
        String title,
        List<String> findings,
        List<String> cautions,
        List<String> warnings,
        Map<String, Object> summary) {
    private static final int WIDTH = 470;
    private static final int HEIGHT = 330;

    /** Writes and commits the species, its scenario, the tables and the page. */
    public static FitReport write(SpeciesFit fit, SpeciesOptions options, ResultFolder folder, boolean draw) {
        SpeciesFile file = new SpeciesFile(fit, options);
        IncreaseTable table = new IncreaseTable(file.keys(), fit, options);
        FitFindings findings = new FitFindings(fit, table, options);
        String title = "Life tables of " + Objects.requireNonNullElse(options.scientificName(), options.name());
        Page page = new Page(title, folder, draw).bullets(findings.answers).cautions(findings.cautions);
        FitCharts charts = new FitCharts(options.name());
        increase(page, charts, table, fit);
        fit.stages().forEach(stage -> stage(page, charts, stage, findings));
        laying(page, charts, fit);
        method(page, fit);
        page.write();
        Map<String, Object> summary = Json.object(
                "format",
                1,
                "title",
                title,
                "findings",
                findings.answers,
                "cautions",
                findings.cautions,
                "curves",
                Stream.concat(
                                fit.stages().stream()
                                        .flatMap(stage -> Stream.concat(
                                                        Stream.of(stage.development()), stage.mortality().stream())
                                                .map(curve ->
                                                        summary(stage.name().toString(), curve))),
                                Stream.of(summary(
                                        fit.females().name().toString(),
                                        fit.laying().fecundity())))
                        .toList());
        folder.write(SpeciesFile.NAME, file.text());
        folder.write("scenario.yaml", file.scenario(table.best().celsius()));
        folder.write("life-table.csv", table.csv());
        folder.write("durations.csv", findings.durationsCsv());
        folder.write("summary.json", Json.write(summary));
        folder.commit();
        return new FitReport(title, findings.answers, findings.cautions, page.warnings(), summary);
    }

    private static Map<String, Object> summary(String stage, FittedCurve curve) {
        return Json.object(
                "stage",
                stage,
                "trait",
                KeySpec.word(curve.trait()),
                "form",
                curve.form().label,
                "candidates",
                curve.candidates().stream()
                        .map(one -> Json.object(
                                "form", one.form().label, "parameters", one.parameters(), "delta_aic", one.aic()))
                        .toList());
    }

    private static void increase(Page page, FitCharts charts, IncreaseTable table, SpeciesFit fit) {
        page.heading("Increase by temperature")
                .figure(
                        "rate-of-increase",
                        "The intrinsic rate of increase, r, at a steady temperature.",
                        WIDTH,
                        HEIGHT,
                        () -> charts.increase("Rate of increase", "r (per day)", table, IncreaseTable.Row::rate, fit))
                .figure(
                        "net-reproduction",
                        "The daughters that a newly laid female egg leaves.",
                        WIDTH,
                        HEIGHT,
                        () -> charts.increase(
                                "Net reproductive rate",
                                "R0 (daughters per female)",
                                table,
                                IncreaseTable.Row::netReproduction,
                                fit))
                .figure(
                        "generation-time",
                        "The mean lengths of the young stages, and the mean age at laying.",
                        WIDTH,
                        HEIGHT,
                        () -> charts.increase("Generation time", "Days", table, IncreaseTable.Row::generationTime, fit))
                .folded(
                        "The figures, with 95% intervals",
                        () -> page.table(
                                List.of("°C", "R0", "generation (days)", "r (per day)"),
                                table.reared().stream()
                                        .map(row -> List.of(
                                                Numbers.brief(row.celsius()),
                                                row.netReproduction().toString(),
                                                row.generationTime().toString(),
                                                row.rate().toString()))
                                        .toList()));
    }

    private static void curve(Page page, FitCharts charts, String stage, FittedCurve curve, String remark) {
        page.figure(
                KeySpec.word(curve.trait()) + "-" + stage,
                remark + "Difference in AIC from the best: "
                        + curve.candidates().stream()
                                .map(one -> one.form().label + " " + String.format(Locale.ROOT, "%.1f", one.aic()))
                                .collect(Collectors.joining("; "))
                        + ".",
                WIDTH,
                HEIGHT,
                () -> charts.curve(stage, curve));
    }

    private static void stage(Page page, FitCharts charts, StageFit stage, FitFindings findings) {
        String name = stage.name().toString();
        page.heading("The " + name);
        if (stage.name().kind() == StageName.Kind.MALE) {
            page.note("In the model all adults live as long as the females, so this curve is not in the species file.");
        }
        curve(page, charts, name, stage.development(), "");
        page.figure(
                "spread-" + name,
                "The coefficient of variation of its length is "
                        + Bootstrapped.of(stage.variations().stream().mapToDouble(Double::doubleValue)) + ".",
                WIDTH,
                HEIGHT,
                () -> charts.spread(stage));
        stage.mortality().ifPresent(deaths -> curve(page, charts, name, deaths, ""));
        page.table(
                List.of("°C", "began", "finished", "median (days)", "fitted (days)", "difference"),
                findings.durations.stream()
                        .filter(one -> one.stage().equals(stage))
                        .map(one -> List.of(
                                Numbers.brief(one.cohort().celsius()),
                                Numbers.brief(one.cohort().started()),
                                Numbers.brief(one.cohort().finished()),
                                one.cohort().finished() == 0
                                        ? ""
                                        : Numbers.brief(one.cohort().medianDay()),
                                Numbers.brief(one.fitted()),
                                one.cohort().finished() == 0
                                        ? ""
                                        : Numbers.signedPercent(one.difference()) + (one.isFar() ? ", over 10%" : "")))
                        .toList());
    }

    private static void laying(Page page, FitCharts charts, SpeciesFit fit) {
        LayingFit laying = fit.laying();
        page.heading("Laying");
        curve(
                page,
                charts,
                "female",
                laying.fecundity(),
                "The eggs of a female that lives through all her laying nights. ");
        page.figure(
                "age-at-laying",
                "In the model she "
                        + (laying.waits().get(0) > 0
                                ? "waits for " + Numbers.percent(laying.waits().get(0)) + " of her life, and then "
                                : "")
                        + "lays evenly on " + laying.nights() + (laying.nights() == 1 ? " night." : " nights."),
                WIDTH,
                HEIGHT,
                () -> charts.layingAge(fit));
    }

    private static void method(Page page, SpeciesFit fit) {
        page.heading("Method")
                .paragraph(
                        "Each cohort gives one point. Rates are fitted on the log scale, and eggs on the square-root scale, by least squares."
                                + " A point's variance is that of sampling its insects, plus one between cohorts that is estimated from the scatter."
                                + " AIC is the weighted sum of squares plus twice the number of parameters, and a curve is tried only if there are"
                                + " more temperatures than it has parameters. Slow insects die more often, and the rates allow for that.")
                .paragraph("Bands and intervals hold the middle 95% of " + fit.replicates()
                        + " parametric bootstrap replicates. They take the"
                        + " chosen form of each curve as right, so beyond the data they are too narrow. R0, the generation time and r are"
                        + " those of species.yaml itself, and r is the root of the Euler–Lotka equation.");
        fit.data().notes().forEach(page::note);
    }
}
