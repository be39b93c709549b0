package org.borerfield.models.lifecycle;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.borerfield.io.Column;
import org.borerfield.io.Table;
import org.borerfield.models.seasons.Evidence;
import org.borerfield.scenario.Parameter;
import org.borerfield.scenario.Scenario;

/** Gathers a scenario's evidence, reading its counts from a table if it names one. */
final class FieldCounts {
    private FieldCounts() {}

    static Evidence evidence(LifeCycleKeys keys, Scenario scenario) {
        LifeCycleKeys.Observed observed = keys.evidence();
        boolean control = observed.withoutReleases()
                && keys.management().releases().stream()
                        .anyMatch(release -> NameChecks.happens(release, keys.start(), scenario));
        Map<String, String> withoutReleases = control ? Map.of("management.releases", "[]") : Map.of();
        Path file = observed.file();
        if (file != null) {
            return new Evidence(
                    read(Table.read(file), keys.parameters().populations()),
                    String.valueOf(file.getFileName()),
                    observed.targets(),
                    withoutReleases);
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
                withoutReleases);
    }

    private static Map<String, Map<String, Double>> read(Table table, List<String> populations) {
        Column seasons = table.column("season");
        Map<String, Column> columns = new LinkedHashMap<>();
        populations.forEach(name -> table.find(name).ifPresent(column -> columns.put(name, column)));
        if (columns.isEmpty()) {
            throw table.refuse(
                    "has no column of counts. Name one after a population: " + String.join(", ", populations) + ".");
        }
        Map<String, Map<String, Double>> counts = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            double[] values = column.numbers();
            for (int row = 0; row < values.length; row++) {
                String season = seasons.text(row).toLowerCase(Locale.ROOT).replace(" ", "");
                if (!season.matches("\\d{4}.+")) {
                    throw seasons.refuse(
                            row, "is not a season. Write the year of sowing and the season's name, such as 1993lr.");
                } else if (values[row] < 0) {
                    throw column.refuse(row, "is negative. Leave a missing count empty, or write NA.");
                } else if (!Double.isNaN(values[row])
                        && counts.computeIfAbsent(season, any -> new LinkedHashMap<>())
                                        .put(name, values[row])
                                != null) {
                    throw seasons.refuse(row, "comes twice. Give one row for each season.");
                }
            }
        });
        return counts;
    }
}
