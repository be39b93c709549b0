package org.borerfield.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Picks a table's rows of data from among repeated headers, footnotes and summaries. */
final class DataRows {
    private static final int ROWS_NAMED = 4;

    private final TableOptions options;
    private final IntFunction<String> place;
    private final List<String> notes;

    /** What is left out is added to {@code notes}, where {@code place} words the number of its line. */
    DataRows(TableOptions options, IntFunction<String> place, List<String> notes) {
        this.options = options;
        this.place = place;
        this.notes = notes;
    }

    List<Row> of(Layout layout, Set<Integer> calculated) {
        List<String> header = layout.header().map(Row::cells).orElse(List.of());
        List<Row> data = new ArrayList<>(layout.body());
        // Files joined end to end repeat their header.
        data.removeIf(row -> row.cells().equals(header));
        while (data.size() > 1
                && isFooter(data.get(data.size() - 1), data.get(data.size() - 2), header.size(), layout)) {
            Row last = data.remove(data.size() - 1);
            notes.add("Left out " + place.apply(last.line()) + ", "
                    + Cells.quoted(String.join(" ", last.cells()).strip()) + ", as a footnote.");
        }
        return options.keepSummaries() ? data : withoutSummaries(data, layout, calculated);
    }

    private List<Row> withoutSummaries(List<Row> data, Layout layout, Set<Integer> calculated) {
        BitSet summaries = SummaryRows.among(data, layout, calculated);
        int count = summaries.cardinality();
        if (count > 0) {
            // A day or a season is never called "Total", so those readers have no such key.
            String overrule = options.keyPrefix().matches("weather|evidence")
                    ? ""
                    : " To keep " + (count == 1 ? "it" : "them") + ", give "
                            + (options.keyPrefix().isEmpty()
                                    ? "--keep-summaries"
                                    : options.setting("keep_summaries", "true"))
                            + ".";
            notes.add("Left out "
                    + summaries.stream()
                            .limit(ROWS_NAMED)
                            .mapToObj(data::get)
                            .map(row -> place.apply(row.line()) + ", "
                                    + Cells.quoted(String.join(" ", row.cells()).strip()))
                            .collect(Collectors.joining("; "))
                    + (count > ROWS_NAMED ? "; and " + (count - ROWS_NAMED) + " more" : "")
                    + (count == 1 ? ", as a total or other summary." : ", as totals or other summaries.") + overrule);
        } else if (SummaryRows.endsInItsSum(data, layout)) {
            notes.add("The last number, in "
                    + place.apply(data.get(data.size() - 1).line())
                    + ", is the sum of those above, and was read as data. If it is their total, delete it.");
        }
        return IntStream.range(0, data.size())
                .filter(i -> !summaries.get(i))
                .mapToObj(data::get)
                .toList();
    }

    private static boolean isFooter(Row row, Row before, int width, Layout layout) {
        String first =
                row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
        boolean words = row.cells().stream().noneMatch(Cells::isValue) && !Cells.isMissing(first);
        boolean apart = row.line() > before.line() + 1;
        boolean alone = row.filled() == 1 && width > 1 && (layout.holdsValues(0) || first.contains(" "));
        boolean sentence = words && first.contains(" ") && apart;
        return first.matches("(?i)(source|notes?):.*")
                || sentence
                || (words && (alone || (apart && row.cells().size() != width)));
    }
}
