package org.borerfield.models.lifecycle;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.borerfield.io.SeasonCounts;
import org.borerfield.io.Table;
import org.borerfield.io.TableOptions;
import org.borerfield.models.lifecycle.keys.LifeCycleKeys;
import org.borerfield.models.seasons.Evidence;
import org.borerfield.scenario.Parameter;
import org.borerfield.scenario.Scenario;

/** Gathers a scenario's evidence, reading its counts from a table if it names one. */
final class FieldCounts {
    private FieldCounts() {}

    static Evidence evidence(LifeCycleKeys keys, Scenario scenario, List<String> notes) {
        LifeCycleKeys.Observed observed = keys.evidence();
        Map<String, String> withoutReleases = new LinkedHashMap<>();
        keys.managements().forEach((key, management) -> {
            if (observed.withoutReleases()
                    && management.releases().stream()
                            .anyMatch(release -> release.happens(
                                    keys.start(), scenario.settings().duration()))) {
                withoutReleases.put(key + ".releases", "[]");
            }
        });
        SeasonCounts seasons = new SeasonCounts(keys.calendar().seasonNames());
        String heldOutFrom = Optional.ofNullable(observed.heldOutFrom())
                .flatMap(seasons::season)
                .orElse(null);
        if (observed.heldOutFrom() != null && heldOutFrom == null) {
            notes.add("evidence.held_out_from is not used: it " + seasons.notASeason());
        }
        Path file = observed.file();
        if (file != null) {
            return new Evidence(
                    seasons.read(
                            Table.read(
                                    file,
                                    new TableOptions(
                                            observed.sheet(),
                                            null,
                                            observed.decimal(),
                                            observed.encoding(),
                                            "evidence")),
                            keys.parameters().populations(),
                            notes),
                    String.valueOf(file.getFileName()),
                    observed.targets(),
                    withoutReleases,
                    heldOutFrom);
        }
        for (String season : observed.counts().keySet()) {
            if (!seasons.season(season).equals(Optional.of(season))) {
                notes.add("evidence.counts." + season + " is not used: it " + seasons.notASeason());
            }
        }
        String source = scenario.parameters().stream()
                .filter(value -> value.key().startsWith("evidence.counts."))
                .map(Parameter::source)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("; "));
        return new Evidence(
                observed.counts(),
                source.isEmpty() ? "source not stated" : source,
                observed.targets(),
                withoutReleases,
                heldOutFrom);
    }
}
