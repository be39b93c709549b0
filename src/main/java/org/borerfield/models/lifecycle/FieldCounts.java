package org.borerfield.models.lifecycle;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.borerfield.io.Column;
import org.borerfield.io.Spelling;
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
        boolean control = observed.withoutReleases()
                && keys.management().releases().stream()
                        .anyMatch(release -> release.happens(
                                keys.start(), scenario.settings().duration()));
        Map<String, String> withoutReleases = control ? Map.of("management.releases", "[]") : Map.of();
        Path file = observed.file();
        if (file != null) {
            return new Evidence(
                    read(
                            Table.read(
                                    file,
                                    new TableOptions(
                                            observed.sheet(),
                                            null,
                                            observed.decimal(),
                                            observed.encoding(),
                                            "evidence")),
                            keys,
                            notes),
                    String.valueOf(file.getFileName()),
                    observed.targets(),
                    withoutReleases);
        }
        for (String season : observed.counts().keySet()) {
            if (!season(season, keys).equals(Optional.of(season))) {
                notes.add("evidence.counts." + season + " is not used: it " + notASeason(keys));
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
                withoutReleases);
    }

    private static Map<String, Map<String, Double>> read(Table table, LifeCycleKeys keys, List<String> notes) {
        List<String> populations = keys.parameters().populations();
        notes.addAll(table.notes());
        Column seasons = table.column("season");
        Map<String, Column> columns = new LinkedHashMap<>();
        populations.forEach(name -> table.find(name).ifPresent(column -> columns.put(name, column)));
        if (columns.isEmpty()) {
            throw table.refuse(
                    "has no column of counts. Name one after a population: " + String.join(", ", populations) + ".");
        }
        table.columns().stream()
                .filter(column -> column.isNamed() && column.holdsNumbers() && !columns.containsValue(column))
                .forEach(column -> notes.add(table.file() + ": the column '" + column.name()
                        + "' names no population, and is not used. " + Spelling.hint(column.name(), populations)));
        Map<String, Map<String, Double>> counts = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            double[] values = column.numbers();
            for (int row = 0; row < values.length; row++) {
                int at = row;
                String season = season(seasons.text(row), keys).orElseThrow(() -> seasons.refuse(at, notASeason(keys)));
                if (values[row] < 0) {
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

    /** The calendar's name for a season that is written in any case, with or without a space. */
    private static Optional<String> season(String text, LifeCycleKeys keys) {
        Matcher parts = Pattern.compile("(\\d{4})[ _-]?(.+)").matcher(text.strip());
        return !parts.matches()
                ? Optional.empty()
                : keys.calendar().seasons().keySet().stream()
                        .filter(parts.group(2)::equalsIgnoreCase)
                        .findFirst()
                        .map(name -> parts.group(1) + name);
    }

    private static String notASeason(LifeCycleKeys keys) {
        return "is not a season. Write the year of sowing, then one of "
                + String.join(", ", keys.calendar().seasons().keySet()) + ".";
    }
}
