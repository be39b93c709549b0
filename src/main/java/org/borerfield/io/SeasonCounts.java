package org.borerfield.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a table of field counts by crop season, as numbers per 100 plants. */
public final class SeasonCounts {
    private static final Unit PER_100_PLANTS = Unit.of("per 100 plants");
    private static final Pattern YEAR_FIRST = Pattern.compile("(?<year>\\d{4})[ _/-]*(?<name>.+)");
    private static final Pattern YEAR_LAST = Pattern.compile("(?<name>.+?)[ _/-]*(?<year>\\d{4})");

    private final Collection<String> seasons;

    /** For a calendar whose seasons have these names, such as lr and sr. */
    public SeasonCounts(Collection<String> seasons) {
        this.seasons = List.copyOf(seasons);
    }

    /** The calendar's name, such as 1992lr, for a season written as 1992LR, LR 1992 or 1992 long rains. */
    public Optional<String> season(String text) {
        return Stream.of(YEAR_FIRST, YEAR_LAST)
                .map(form -> form.matcher(text.strip()))
                .filter(Matcher::matches)
                .flatMap(parts -> Stream.of(
                                parts.group("name"), parts.group("name").replaceAll("(\\p{L})\\p{L}*[ _-]*", "$1"))
                        .flatMap(name -> seasons.stream().filter(name::equalsIgnoreCase))
                        .map(name -> parts.group("year") + name))
                .findFirst();
    }

    /** The end of a message about a text that {@link #season} does not know. */
    public String notASeason() {
        return "is not a season. Write the year of sowing, then one of " + String.join(", ", seasons) + ".";
    }

    /** By season, then by population. The rows of a season, such as those of several farms, are averaged. */
    public Map<String, Map<String, Double>> read(Table table, List<String> populations, List<String> notes) {
        notes.addAll(table.notes());
        Column named = table.column("season");
        Optional<Column> years = table.find("year", "yr");
        Map<String, Column> columns = new LinkedHashMap<>();
        populations.forEach(name -> table.find(name).ifPresent(column -> columns.put(name, column)));
        if (columns.isEmpty()) {
            throw table.refuse(
                    "has no column of counts. Name one after a population: " + String.join(", ", populations) + ".");
        }
        List<Column> others = table.columns().stream()
                .filter(column -> column.isNamed()
                        && !columns.containsValue(column)
                        && !column.equals(named)
                        && !years.equals(Optional.of(column)))
                .toList();
        others.stream()
                .filter(Column::holdsNumbers)
                .forEach(column -> notes.add(table.file() + ": the column '" + column.name()
                        + "' names no population, and is not used. " + Spelling.hint(column.name(), populations)));
        Map<String, List<Integer>> rows = rows(table, named, years);
        if (rows.size() < table.rows()) {
            notes.add(table.file() + ": a season that has several rows was given their mean, each row counting alike.");
        }
        Map<String, Map<String, Double>> counts = new LinkedHashMap<>();
        columns.forEach((name, column) -> {
            double[] values = values(table, column, notes);
            rows.forEach((season, own) -> {
                List<Integer> counted =
                        own.stream().filter(row -> !Double.isNaN(values[row])).toList();
                if (counted.size() > 1 && others.isEmpty()) {
                    throw named.refuse(
                            counted.get(1),
                            "comes twice. Give one row for each season, or add a column that names each row's farm.");
                }
                counted.stream()
                        .mapToDouble(row -> values[row])
                        .average()
                        .ifPresent(mean -> counts.computeIfAbsent(season, any -> new LinkedHashMap<>())
                                .put(name, mean));
            });
        });
        return counts;
    }

    private Map<String, List<Integer>> rows(Table table, Column named, Optional<Column> years) {
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            int at = row;
            String season = season(named.text(row))
                    .or(() -> years.flatMap(
                            year -> season(year.text(at).replaceFirst("[.,]0+$", "") + " " + named.text(at))))
                    .orElseThrow(() -> named.refuse(at, notASeason()));
            rows.computeIfAbsent(season, any -> new ArrayList<>()).add(row);
        }
        return rows;
    }

    private static double[] values(Table table, Column column, List<String> notes) {
        double[] values = column.numbersIn(PER_100_PLANTS);
        for (int row = 0; row < values.length; row++) {
            if (values[row] < 0) {
                throw column.refuse(row, "is negative. Leave a missing count empty, or write NA.");
            }
        }
        if (column.isEmpty()) {
            notes.add(table.file() + ": the column '" + column.name() + "' is empty.");
        }
        column.unit(PER_100_PLANTS)
                .filter(unit -> !unit.isSameAs(PER_100_PLANTS))
                .ifPresent(unit ->
                        notes.add(table.file() + ": '" + column.name() + "' was converted to numbers per 100 plants."));
        return values;
    }
}
