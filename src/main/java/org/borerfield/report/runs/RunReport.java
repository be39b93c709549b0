package org.borerfield.report.runs;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.borerfield.io.Json;
import org.borerfield.io.Numbers;
import org.borerfield.models.Individuals;
import org.borerfield.report.LifeCycleDiagram;
import org.borerfield.report.Page;
import org.borerfield.report.ParameterSection;
import org.borerfield.report.ResultFolder;
import org.borerfield.run.Results;
import org.borerfield.run.Run;
import org.borerfield.run.Study;
import org.borerfield.run.Verdict;
import org.borerfield.scenario.KeySpec;
import org.borerfield.scenario.Settings;

/**
 * Everything that a run leaves in its folder.
 *
 * @param findings what it found, in plain sentences
 * @param cautions where the run has left the evidence behind its model
 * @param warnings what the user should be told about the files
 * @param summary the content of summary.json
 */
public record RunReport(
        List<String> findings, List<String> cautions, List<String> warnings, Map<String, Object> summary) {
    public RunReport(List<String> findings, List<String> warnings, Map<String, Object> summary) {
        this(findings, List.of(), warnings, summary);
    }

    /** Writes the tables, the summary, the resolved scenario and the page, from the results so far. */
    public static RunReport write(Run run, ResultFolder folder, boolean charts) {
        Results results = run.results();
        Study study = results.study();
        List<Verdict> verdicts = results.verdicts();
        SpaceSection space = new SpaceSection(results);
        List<String> findings = RunFindings.of(results, space.findings(), verdicts);
        List<String> cautions = results.cautions();
        Map<String, Object> summary = Summary.of(run, verdicts, findings, notes(run));
        summary.put("cautions", cautions);
        summary.put("spread", space.summary());
        folder.write("summary.json", Json.write(summary));
        folder.write("scenario.yaml", run.resolved().yaml());

        Page page = new Page(study.title(), folder, charts);
        page.paragraph(setting(run));
        page.heading("Findings").bullets(findings).cautions(cautions);
        notes(run).forEach(page::note);
        new SeasonSection(results).addTo(page);
        ZoneSection.addTo(page, results);
        space.addTo(
                page,
                folder,
                () -> run.individuals().orElseGet(study.twins()::individuals).grid());
        new DensitySection(results).addTo(page, verdicts);
        run.individuals().map(Individuals::grid).ifPresent(grid -> {
            MapSection.addTo(page, folder, results, grid);
            ScoutingSection.addTo(page, folder, results, grid);
        });
        if (!study.twins().lifeCycles().isEmpty()) {
            page.heading("Life cycles")
                    .folded("A diagram of each species", () -> LifeCycleDiagram.addTo(page, study.twins()));
        }
        ParameterSection.addTo(page, study.scenario());
        // After the charts have been ordered, so that other threads draw them meanwhile.
        ResultTables.write(run, folder);
        page.write();
        folder.commit();
        return new RunReport(findings, cautions, page.warnings(), summary);
    }

    /** How the scenario was understood, and what was chosen for the user. */
    public static List<String> notes(Run run) {
        List<String> notes = new ArrayList<>(run.results().study().twins().notes());
        Map<String, String> chosen = run.individuals().map(Individuals::chosen).orElse(Map.of());
        if (!chosen.isEmpty()) {
            notes.add("Chosen for you: "
                    + chosen.entrySet().stream()
                            .map(choice -> choice.getKey() + " = " + choice.getValue())
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        run.individuals().ifPresent(individuals -> notes.addAll(individuals.notes()));
        return notes;
    }

    private static String setting(Run run) {
        Study study = run.results().study();
        Settings settings = study.scenario().settings();
        String span = "Model " + settings.model() + ", from " + study.twins().when(0) + " to "
                + study.twins().when(settings.duration());
        return span
                + run.individuals()
                        .map(Individuals::grid)
                        .map(grid -> ", on " + Numbers.brief(grid.plants())
                                + (grid.pixels().weight() > 1 ? " sampled" : "") + " plants ("
                                + grid.pixels().width() + " × "
                                + grid.pixels().height() + " cells, "
                                + KeySpec.word(settings.agents().mixing()) + "); " + settings.replicates()
                                + (settings.replicates() == 1 ? " replicate" : " replicates") + " from seed "
                                + settings.seed() + ".")
                        .orElse(".")
                + (!run.results().stops().isEmpty()
                        ? " Not all of that was run: see the first finding."
                        : run.over() ? "" : " The run is not finished: these are its results so far.");
    }
}
