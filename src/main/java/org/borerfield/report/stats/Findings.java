package org.borerfield.report.stats;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.borerfield.io.Json;
import org.borerfield.io.Numbers;
import org.borerfield.io.Table;
import org.borerfield.report.Page;
import org.borerfield.report.TextColumns;
import org.jfree.chart.JFreeChart;

/** The result of a statistic: tables of figures, what they mean, and charts. */
public final class Findings {
    private static final int ROWS_SHOWN = 200;
    /** A chart or a sentence for each group stops helping beyond this many. */
    static final int MOST_GROUPS = 8;

    private record Chart(String name, String caption, Supplier<JFreeChart> chart) {}

    private final String title;
    private final List<Section> sections = new ArrayList<>();
    private final List<String> meanings = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<String> yaml = new ArrayList<>();

    Findings(String title) {
        this.title = title;
    }

    /** Findings from a table, starting with the notes on how it was read. */
    Findings(String title, Table table) {
        this(title + " in " + table.file().getFileName());
        notes.addAll(table.notes());
    }

    Section section(String key, String heading, String entryKey) {
        Section section = new Section(key, heading, entryKey);
        sections.add(section);
        return section;
    }

    /** A section of one entry. */
    Section.Entry single(String key, String heading) {
        return section(key, heading, "").entry("");
    }

    void say(String meaning) {
        meanings.add(meaning);
    }

    /** A sentence about one group, which starts in lower case. */
    void say(String group, String meaning) {
        say(
                group.equals(Groups.ALL)
                        ? meaning.substring(0, 1).toUpperCase(Locale.ROOT) + meaning.substring(1)
                        : group + ": " + meaning);
    }

    void note(String note) {
        notes.add(note);
    }

    void chart(String name, String caption, Supplier<JFreeChart> chart) {
        if (charts.size() < MOST_GROUPS + 4) {
            charts.add(new Chart(name, caption, chart));
        }
    }

    void yaml(String line) {
        yaml.add(line);
    }

    public String title() {
        return title;
    }

    /** What was assumed or left out. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public boolean hasCharts() {
        return !charts.isEmpty();
    }

    /** For a terminal. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(title));
        for (Section section : sections) {
            List<List<String>> cells = section.cells();
            lines.addAll(List.of("", heading(section)));
            lines.addAll(TextColumns.align(
                    cells.subList(section.hasHeader() ? 0 : 1, Math.min(cells.size(), ROWS_SHOWN + 1))));
            footnotes(section, cells).forEach(line -> lines.add("  " + line));
        }
        lines.add("");
        lines.addAll(shownMeanings());
        if (!yaml.isEmpty()) {
            lines.add("");
            lines.addAll(yaml);
        }
        return lines.stream().map(line -> line.replaceAll("\\p{Cc}", " ")).toList();
    }

    private static String heading(Section section) {
        return section.title + (section.hasIntervals() ? " (95% intervals in brackets)" : "");
    }

    private static List<String> footnotes(Section section, List<List<String>> cells) {
        List<String> lines = new ArrayList<>(section.reasons());
        if (cells.size() > ROWS_SHOWN + 1) {
            lines.add(
                    0,
                    "The first " + ROWS_SHOWN + " of " + Numbers.brief(cells.size() - 1)
                            + " rows; the JSON has them all.");
        }
        return lines;
    }

    /** The last sentence is often about all groups together, so it is always kept. */
    private List<String> shownMeanings() {
        int most = MOST_GROUPS + 2;
        return meanings.size() <= most
                ? meanings
                : Stream.concat(
                                meanings.stream().limit(3),
                                Stream.of(
                                        "… and " + (meanings.size() - 4) + " more in the JSON.",
                                        meanings.get(meanings.size() - 1)))
                        .toList();
    }

    /** For JSON. An undefined figure is null, with its reason under {@code undefined} in the same object. */
    public Map<String, Object> document() {
        Map<String, Object> document = Json.object("title", title);
        sections.forEach(section -> document.put(section.key, section.json()));
        if (!yaml.isEmpty()) {
            document.put("yaml", String.join("\n", yaml) + "\n");
        }
        document.putAll(Json.object("interpretation", meanings, "notes", notes));
        return document;
    }

    /** Adds the meaning, the charts and the tables to a page. */
    public void addTo(Page page) {
        shownMeanings().forEach(page::paragraph);
        notes.forEach(page::note);
        charts.forEach(
                chart -> page.figure(chart.name(), chart.caption(), charts.size() > 1 ? 470 : 720, 360, chart.chart()));
        for (Section section : sections) {
            List<List<String>> cells = section.cells();
            page.subheading(heading(section))
                    .table(cells.get(0), cells.subList(1, Math.min(cells.size(), ROWS_SHOWN + 1)));
            footnotes(section, cells).forEach(page::note);
        }
        yaml.forEach(page::paragraph);
    }
}
