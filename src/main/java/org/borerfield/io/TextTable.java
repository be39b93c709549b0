package org.borerfield.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds how a text file's columns are separated, and cuts it into rows. */
record TextTable(Separator separator, List<Row> rows) {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)\"?\n");

    static TextTable of(String text, Path file) {
        Matcher declared = DECLARED.matcher(text);
        boolean told = declared.lookingAt();
        String table = told ? text.substring(declared.end() - 1) : text;
        Separator best = Separator.NONE;
        double bestFit = -1;
        for (Separator separator : Separator.values()) {
            double fit = told && declared.group(1).charAt(0) == separator.mark ? 2 : fit(table, separator, file);
            if (fit > bestFit) {
                best = separator;
                bestFit = fit;
            }
        }
        List<Row> rows = Splitter.rows(table, best, Table.MAX_ROWS + 1, file);
        if (rows.size() > Table.MAX_ROWS) {
            throw Table.tooBig(file);
        }
        return new TextTable(best, best.isBlank() ? aligned(rows, table) : rows);
    }

    private static double fit(String text, Separator separator, Path file) {
        List<Row> rows = Splitter.rows(text, separator, Layout.SAMPLE, file);
        if (rows.stream().allMatch(Row::isComment)) {
            return 0;
        }
        Layout layout = new Layout(rows);
        boolean cuts = layout.body().stream().anyMatch(row -> row.cells().size() > 1)
                || layout.header()
                        .filter(row -> row.cells().size() > 1 && layout.body().isEmpty())
                        .isPresent();
        if (separator == Separator.COMMA && layout.lacksFirstName() && isNumbered(layout.body())) {
            return 1;
        }
        return cuts || separator == Separator.NONE ? layout.fit() : -1;
    }

    /** Rows 1, 2, 3… under one name are R's row names; anything else like "1,5" is a decimal comma. */
    private static boolean isNumbered(List<Row> rows) {
        return rows.size() > 3
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(i + 1)));
    }

    /** Where aligned rows have blank cells, puts each word under the name that it stands beneath. */
    private static List<Row> aligned(List<Row> rows, String text) {
        if (rows.stream().allMatch(Row::isComment)) {
            return rows;
        }
        Layout layout = new Layout(rows);
        Row header = layout.header().orElse(null);
        if (header == null
                || layout.body().stream()
                        .allMatch(row -> row.cells().size() >= header.cells().size())) {
            return rows;
        }
        List<String> lines = text.lines().toList();
        List<int[]> names = spans(lines.get(header.line() - 1), header);
        return rows.stream()
                .map(row -> row.line() > header.line() && row.cells().size() < names.size() && !row.isComment()
                        ? placed(row, spans(lines.get(row.line() - 1), row), names)
                        : row)
                .toList();
    }

    private static List<int[]> spans(String line, Row row) {
        List<int[]> spans = new ArrayList<>();
        int from = 0;
        for (String cell : row.cells()) {
            int start = Math.max(from, line.indexOf(cell, from));
            from = start + cell.length();
            spans.add(new int[] {start, from});
        }
        return spans;
    }

    /** The row as it was, unless each of its cells shares its left or right edge with a name of its own. */
    private static Row placed(Row row, List<int[]> spans, List<int[]> names) {
        List<String> cells = new ArrayList<>(Collections.nCopies(names.size(), ""));
        int column = 0;
        for (int i = 0; i < spans.size(); i++) {
            int[] span = spans.get(i);
            while (column < names.size() && names.get(column)[0] != span[0] && names.get(column)[1] != span[1]) {
                column++;
            }
            if (column == names.size()) {
                return row;
            }
            cells.set(column++, row.cell(i));
        }
        return new Row(row.line(), cells);
    }
}
