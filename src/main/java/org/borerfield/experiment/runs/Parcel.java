package org.borerfield.experiment.runs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.borerfield.io.BadInputException;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Scenario;

/**
 * A task in a form that can travel: whole scenarios as text, which name their data files by bare names.
 *
 * @param problem why the scenarios could not be made; empty if they could
 */
public record Parcel(List<String> scenarios, List<Probe> probes, boolean agents, String problem)
        implements java.io.Serializable {
    /** {@code send} puts a data file on its way, and gives the name under which it will arrive. */
    public static Parcel of(Task task, Function<Path, String> send) {
        try {
            List<String> scenarios = new ArrayList<>();
            for (Document document : task.scenarios().get()) {
                Scenario scenario = Study.bind(document);
                Map<String, String> names = new LinkedHashMap<>();
                scenario.inputs().forEach((key, file) -> names.put(key, send.apply(file)));
                scenarios.add(scenario.resolved().with(names).yaml());
            }
            return new Parcel(scenarios, task.probes(), task.agents(), "");
        } catch (BadInputException e) {
            return new Parcel(List.of(), task.probes(), task.agents(), String.valueOf(e.getMessage()));
        }
    }

    /** Does the run, with the data files in that folder. */
    public Outcome perform(Path folder) {
        Supplier<List<Document>> read = () -> scenarios.stream()
                .map(text -> Document.parse(text, folder.resolve("scenario.yaml")))
                .toList();
        return problem.isEmpty() ? new Task(read, probes, agents).perform() : Outcome.failure(problem, 0);
    }
}
