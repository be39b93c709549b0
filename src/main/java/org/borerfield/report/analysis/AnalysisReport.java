package org.borerfield.report.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.io.Bundled;
import org.borerfield.io.Json;
import org.borerfield.io.Numbers;
import org.borerfield.meanfield.Dynamics;
import org.borerfield.meanfield.ResourceNeeds;
import org.borerfield.meanfield.stability.Equilibrium;
import org.borerfield.meanfield.stability.Invasion;
import org.borerfield.meanfield.stability.Plane;
import org.borerfield.models.Twins;
import org.borerfield.report.Page;
import org.borerfield.report.ResultFolder;
import org.borerfield.run.Study;
import org.borerfield.run.analysis.Analysis;
import org.borerfield.run.analysis.Bifurcation;
import org.jspecify.annotations.Nullable;

/** Everything that {@code analyze} prints and writes. */
public final class AnalysisReport {
    private static final int FORMAT = 1;
    private static final int MOST_PLANES = 6;
    private static final int MOST_LISTED = 32;

    private final Study study;
    private final Twins twins;
    private final Analysis analysis;
    private final @Nullable Bifurcation diagram;
    private final Map<String, Object> summary;

    public AnalysisReport(Study study, Analysis analysis, @Nullable Bifurcation diagram) {
        this.study = study;
        this.twins = study.twins();
        this.analysis = analysis;
        this.diagram = diagram;
        summary = Json.object(
                "format",
                FORMAT,
                "version",
                Bundled.version(),
                "model",
                study.model().name(),
                "title",
                study.title(),
                "time_unit",
                twins.timeUnit());
        summary.putAll(AnalysisFiles.json(analysis, twins.timeUnit()));
        if (diagram != null) {
            summary.put("bifurcation", AnalysisFiles.json(diagram));
        }
    }

    /** The content of summary.json. */
    public Map<String, Object> summary() {
        return Collections.unmodifiableMap(summary);
    }

    /** The findings, and a line for each equilibrium. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(study.title()));
        lines.addAll(findings());
        List<Equilibrium> equilibria = analysis.equilibria();
        List<String> names = analysis.dynamics().populations();
        if (!equilibria.isEmpty()) {
            lines.add("Equilibria (" + String.join(", ", names) + "):");
        }
        equilibria.stream()
                .limit(MOST_LISTED)
                .forEach(one -> lines.add("  ("
                        + Arrays.stream(one.densities())
                                .mapToObj(density -> Workings.number(density).replace(",", ""))
                                .collect(Collectors.joining(", "))
                        + ")  " + analysis.describe(one) + "; "
                        + leading(analysis).toLowerCase(Locale.ROOT) + " " + Workings.number(one.leading())));
        if (equilibria.size() > MOST_LISTED) {
            lines.add("  and " + (equilibria.size() - MOST_LISTED) + " more in equilibria.csv");
        }
        return lines;
    }

    private List<String> findings() {
        List<String> findings = new ArrayList<>(analysis.findings(twins.timeUnit()));
        analysis.parts()
                .forEach(part -> findings.add("On " + part.name() + ": "
                        + part.findings(twins.timeUnit()).get(0)));
        if (diagram != null) {
            findings.addAll(diagram.findings());
        }
        return findings;
    }

    /** Stages every file, and returns what the user should be told. */
    public List<String> write(ResultFolder folder) {
        folder.write("summary.json", Json.write(summary));
        folder.write("scenario.yaml", study.scenario().resolved().yaml());
        folder.write("equilibria.csv", AnalysisFiles.equilibria(analysis));
        Page page = new Page(study.title(), folder).heading("Who wins").bullets(findings());
        twins.notes().forEach(page::note);
        page.heading(analysis.equilibria().isEmpty() ? "Invasion growth rates" : "Equilibria");
        section(page, analysis);
        for (Analysis part : analysis.parts()) {
            page.heading("On " + part.name()).bullets(part.findings(twins.timeUnit()));
            section(page, part);
        }
        if (analysis.dynamics() instanceof ResourceNeeds needs) {
            folder.write("r-star.csv", AnalysisFiles.needs(needs));
            page.heading("R* against temperature")
                    .figure(
                            "r-star",
                            "A species increases while the resource is above its curve. The lowest curve wins.",
                            () -> Curves.needs(needs, twins))
                    .figure(
                            "r-star-slope",
                            "The slope of each curve, where R* is within five times its lowest. It is zero at the optimum.",
                            () -> Curves.needSlopes(needs, twins));
        }
        if (diagram != null) {
            bifurcation(page, folder, diagram);
        }
        page.write();
        return Stream.concat(twins.notes().stream(), page.warnings().stream()).toList();
    }

    private void bifurcation(Page page, ResultFolder folder, Bifurcation shown) {
        Dynamics dynamics = analysis.dynamics();
        folder.write("bifurcation.csv", AnalysisFiles.bifurcation(shown, dynamics));
        page.heading("Bifurcation diagram").bullets(shown.findings());
        long stopped = shown.slices().stream()
                .filter(slice -> slice.longRun().failure().isPresent())
                .count();
        if (stopped > 0) {
            page.note("At " + stopped + " of the " + shown.slices().size()
                    + " values the solution blows up, so no long run is drawn there.");
        }
        dynamics.populations().stream()
                .distinct()
                .forEach(name -> page.figure(
                        "bifurcation-" + name,
                        "Lines are equilibria. Dots are where this scenario's start leads.",
                        () -> Curves.bifurcation(shown, dynamics, name, twins)));
    }

    private static String leading(Analysis of) {
        return of.dynamics().discrete() ? "Spectral radius" : "Largest real part";
    }

    private void section(Page page, Analysis part) {
        if (part.equilibria().isEmpty()) {
            page.table(
                            List.of(
                                    "Rare population",
                                    "Growth rate (per " + twins.timeUnit() + ")",
                                    "Increases when rare"),
                            part.invasions().stream()
                                    .map(one -> List.of(
                                            one.population(),
                                            Workings.number(one.rate()),
                                            one.rate() > 0 ? "yes" : one.rate() <= 0 ? "no" : "unknown"))
                                    .toList())
                    .note(
                            "The others settle for " + Numbers.brief(Invasion.window(part.dynamics())) + " "
                                    + twins.timeUnit()
                                    + "s. The rate is the mean over as long again, with the invader kept too rare to affect them.");
            return;
        }
        Dynamics dynamics = part.dynamics();
        List<Equilibrium> equilibria = part.equilibria();
        page.table(
                Workings.row(
                        "Equilibrium",
                        Stream.concat(
                                dynamics.populations().stream().map(name -> name + " (" + twins.unit(name) + ")"),
                                Stream.of(leading(part), "Stability"))),
                IntStream.range(0, equilibria.size())
                        .mapToObj(i -> Workings.row(
                                (i + 1) + ", " + AnalysisFiles.kind(equilibria.get(i)),
                                Stream.concat(
                                        Arrays.stream(equilibria.get(i).densities())
                                                .mapToObj(Workings::number),
                                        Stream.of(
                                                Workings.number(
                                                        equilibria.get(i).leading()),
                                                part.describe(equilibria.get(i))))))
                        .toList());
        if (part.name().isEmpty()) {
            page.note(
                    dynamics.discrete()
                            ? "An equilibrium is stable if its spectral radius, the largest size of an eigenvalue, is below 1."
                            : "An equilibrium is stable if every eigenvalue has a negative real part.");
        }
        for (int i = 0; i < equilibria.size(); i++) {
            Equilibrium one = equilibria.get(i);
            if (Workings.wanted(part, one)) {
                page.folded(
                        "Jacobian, Routh–Hurwitz and eigenvalues of equilibrium " + (i + 1) + " (" + part.members(one)
                                + " present)",
                        () -> Workings.write(page, one, dynamics));
            }
        }
        charts(page, part);
    }

    private void charts(Page page, Analysis part) {
        String prefix = part.name().isEmpty() ? "" : part.name().replaceFirst(",.*", "") + "-";
        int size = part.dynamics().populations().size();
        if (size == 1) {
            page.figure(
                    prefix + "growth",
                    "Equilibria lie where the curve meets the dashed line.",
                    () -> Curves.growth(part, twins));
        }
        List<Plane> planes = Plane.pairs(part.dynamics());
        for (Plane plane : planes.subList(0, Math.min(planes.size(), MOST_PLANES))) {
            List<String> names = plane.populations();
            page.figure(
                    prefix + "phase-" + String.join("-", names),
                    "Each coloured line is an isocline, on which that population does not change. "
                            + (size > 2
                                    ? "The other populations are absent, and stability is that within this plane. "
                                    : "")
                            + "On a logarithmic axis, zero is drawn at the low end.",
                    size > 2 ? 470 : 640,
                    size > 2 ? 490 : 600,
                    () -> new PhasePlane(
                                    plane,
                                    part.equilibria(),
                                    study.scenario().settings().duration())
                            .chart(String.join(" and ", names) + (size > 2 ? " alone" : ""), twins));
        }
        if (planes.size() > MOST_PLANES) {
            page.note("These are the first " + MOST_PLANES + " of " + planes.size() + " pairs.");
        }
    }
}
