package org.borerfield.report.runs;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.borerfield.io.Bundled;
import org.borerfield.io.Csv;
import org.borerfield.io.Json;
import org.borerfield.io.Numbers;
import org.borerfield.models.Twins;
import org.borerfield.report.LineChart;
import org.borerfield.report.Page;
import org.borerfield.report.Palette;
import org.borerfield.report.ParameterSection;
import org.borerfield.report.ResultFolder;
import org.borerfield.report.WaterfallChart;
import org.borerfield.run.Convergence;
import org.borerfield.run.GapLadder;
import org.borerfield.run.Study;
import org.borerfield.scenario.KeySpec;
import org.borerfield.scenario.Mixing;
import org.borerfield.scenario.Settings;
import org.borerfield.stats.MeanEstimate;

/** The files of the gap ladder. */
public final class ExplainReport {
    private static final int FORMAT = 1;

    private ExplainReport() {}

    public static RunReport write(GapLadder ladder, ResultFolder folder, boolean charts) {
        Study study = ladder.study();
        Twins twins = study.twins();
        List<String> findings = new ArrayList<>(
                ladder.climbs().stream().map(ExplainReport::sentence).toList());
        if (!ladder.stops().isEmpty()) {
            findings.add(ladder.stops().get(0) + " So the means run to " + twins.when(ladder.until()) + " only.");
        }
        Map<String, Object> summary = summary(ladder, findings);
        folder.write("summary.json", Json.write(summary));
        folder.write("scenario.yaml", study.scenario().resolved().yaml());
        folder.write("ladder.csv", table(ladder));

        Page page = new Page("Why individuals and equations differ", folder, charts);
        page.paragraph(study.title() + ". Mean densities up to " + twins.when(ladder.until()) + ", from "
                + study.scenario().settings().replicates() + " replicates on each rung; intervals are 95%.");
        page.heading("Findings").bullets(findings).cautions(twins.cautions());
        page.heading("The rungs")
                .table(
                        List.of("Rung", "What it lets in"),
                        ladder.climbs().get(0).parts().stream()
                                .map(part -> List.of(part.rung().toString(), meaning(part.rung())))
                                .toList());
        Palette palette = Palette.of(twins);
        for (GapLadder.Climb climb : ladder.climbs()) {
            page.figure(
                    "ladder-" + climb.population(),
                    "Each bar starts where the last ended. The black lines are 95% intervals.",
                    () -> WaterfallChart.of(climb, palette.colour(climb.population()), twins.unit(climb.population())));
        }
        page.note(
                "Rungs can pull against one another, so a share can be negative or above 100%. They always add up to 100%.");
        convergence(page, ladder.convergence());
        ParameterSection.addTo(page, study.scenario());
        page.write();
        folder.commit();
        return new RunReport(findings, twins.cautions(), page.warnings(), summary);
    }

    private static String meaning(GapLadder.Rung rung) {
        return switch (rung) {
            case TIME_STEP -> "The equations, stepped as the individuals are.";
            case FINITE_NUMBERS ->
                "Individuals with chance, who feel the mean density of their host type (well-mixed).";
            case UNEVEN_CROWDING ->
                "Individuals who feel their own plant, but are put on a random one each step (shuffled).";
            case LAYOUT ->
                "Where the hosts stand: the change from the plain equations to those with space, whose squares are joined by flights.";
            case LIMITED_MOVEMENT ->
                "Individuals who move by their dispersal kernel, so that relatives stay close (spatial).";
        };
    }

    private static String sentence(GapLadder.Climb climb) {
        DoubleFunction<String> relative =
                gap -> climb.equations() > 0 ? Numbers.signedPercent(gap / climb.equations()) : Numbers.brief(gap);
        String start = climb.population() + ": spatial individuals are "
                + climb.gap().describe(relative) + " from the equations";
        if (!climb.hasGap()) {
            return start + ". That cannot be told from no gap, so there is nothing to share out.";
        }
        return start + ". Of that gap, "
                + climb.parts().stream()
                        .sorted(Comparator.comparingDouble(
                                part -> -Math.abs(part.share().mean())))
                        .filter(part -> Math.abs(part.share().mean()) >= 0.005)
                        .map(part -> part.rung()
                                + (part.rung() == GapLadder.Rung.FINITE_NUMBERS ? " account for " : " accounts for ")
                                + (part.rung() == GapLadder.Rung.TIME_STEP
                                        ? Numbers.percent(part.share().mean())
                                        : part.share().describe(Numbers::percent)))
                        .collect(Collectors.joining("; "))
                + ".";
    }

    private static void convergence(Page page, List<Convergence> curves) {
        page.heading("Does a larger field close the gap?");
        if (curves.stream()
                .allMatch(curve ->
                        curve.sizes().stream().filter(size -> size.error() > 0).count() < 2)) {
            page.paragraph("This scenario could not be run on smaller fields, so there is nothing to compare.");
            return;
        }
        page.figure(
                "convergence",
                "Root mean square error of one replicate, over times and populations. Error that is only noise falls along the dashed line; error that levels off is a true difference.",
                () -> {
                    LineChart chart = new LineChart(
                                    "Error against field size",
                                    "Cells in the field",
                                    "Error (% of the equations' mean)")
                            .logX()
                            .logY();
                    for (Convergence curve : curves) {
                        double[] cells = curve.sizes().stream()
                                .mapToDouble(Convergence.Size::cells)
                                .toArray();
                        double[] error = curve.sizes().stream()
                                .mapToDouble(size -> 100 * size.error())
                                .toArray();
                        Color colour = curve.mixing() == Mixing.SPATIAL ? Palette.nth(7) : Palette.nth(5);
                        chart.line(KeySpec.word(curve.mixing()), colour, cells, error)
                                .points("", colour, cells, error);
                        if (curve.mixing() == Mixing.WELL_MIXED) {
                            chart.dashed(
                                    "one over the square root of the size",
                                    Color.BLACK,
                                    cells,
                                    Arrays.stream(cells)
                                            .map(size -> error[0] * Math.sqrt(cells[0] / size))
                                            .toArray());
                        }
                    }
                    return chart.build();
                });
        curves.stream()
                .filter(curve -> Double.isFinite(curve.slope()))
                .forEach(curve -> page.note("For " + KeySpec.word(curve.mixing())
                        + " individuals, the spread between replicates falls with the size to the power "
                        + Numbers.rounded(curve.slope(), 2) + "; noise alone gives -0.5."));
    }

    private static String table(GapLadder ladder) {
        StringBuilder table =
                new StringBuilder("population,rung,change,change_low,change_high,share,share_low,share_high\n");
        for (GapLadder.Climb climb : ladder.climbs()) {
            for (GapLadder.Part part : climb.parts()) {
                table.append(Csv.line(List.copyOf(part(climb, part).values())));
            }
        }
        return table.toString();
    }

    private static Map<String, Object> part(GapLadder.Climb climb, GapLadder.Part part) {
        MeanEstimate share = climb.hasGap() ? part.share() : new MeanEstimate(Double.NaN, 0, 0);
        return Json.object(
                "population",
                climb.population(),
                "rung",
                KeySpec.word(part.rung()),
                "change",
                part.change().mean(),
                "change_low",
                part.change().low(),
                "change_high",
                part.change().high(),
                "share",
                share.mean(),
                "share_low",
                share.low(),
                "share_high",
                share.high());
    }

    private static Map<String, Object> summary(GapLadder ladder, List<String> findings) {
        Settings settings = ladder.study().scenario().settings();
        return Json.object(
                "format",
                FORMAT,
                "version",
                Bundled.version(),
                "model",
                settings.model(),
                "seed",
                settings.seed(),
                "until",
                ladder.until(),
                "findings",
                findings,
                "populations",
                ladder.climbs().stream()
                        .map(climb -> Json.object(
                                "population",
                                climb.population(),
                                "equations",
                                climb.equations(),
                                "gap",
                                climb.gap().mean(),
                                "gap_low",
                                climb.gap().low(),
                                "gap_high",
                                climb.gap().high(),
                                "rungs",
                                climb.parts().stream()
                                        .map(part -> part(climb, part))
                                        .toList()))
                        .toList(),
                "convergence",
                ladder.convergence().stream()
                        .map(curve -> Json.object(
                                "mixing",
                                KeySpec.word(curve.mixing()),
                                "slope",
                                curve.slope(),
                                "sizes",
                                curve.sizes().stream()
                                        .map(size -> Json.object(
                                                "cells", size.cells(), "error", size.error(), "spread", size.spread()))
                                        .toList()))
                        .toList());
    }
}
