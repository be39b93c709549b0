package org.borerfield.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where a table lies among titles, comments and footnotes. The columns that hold numbers or dates are found first; the
 * header is then the row that has names over them.
 */
final class Layout {
    /** Rows looked at to find the layout. */
    static final int SAMPLE = 1000;

    private static final Pattern BRACKETED = Pattern.compile("\\(.*\\)|\\[.*]|");

    /** Units that are more often the names of columns. */
    private static final Pattern NAMES =
            Pattern.compile("(?i)year|yr|month|mo|week|hour|hr|min|minute|season|generation|step|percent(age)?|.*_.*");

    private final List<Row> rows;
    private final BitSet used = new BitSet();
    private final BitSet valued = new BitSet();
    /** The index of the header, or -1 if there is none. */
    private int header = -1;

    private int body;
    private boolean units;

    /** Of rows that are not blank, and of which at least one is no comment. */
    Layout(List<Row> all) {
        rows = all;
        List<Row> sample =
                all.stream().filter(row -> !row.isComment()).limit(SAMPLE).toList();
        survey(sample.subList(sample.size() / 2, sample.size()));
        locate();
    }

    private void survey(List<Row> tail) {
        int width = tail.stream().mapToInt(Row::reach).max().orElse(0);
        for (int c = 0; c < width; c++) {
            int filled = 0;
            int values = 0;
            int names = 0;
            for (Row row : tail) {
                String cell = row.cell(c);
                filled += cell.isEmpty() ? 0 : 1;
                if (!Cells.isMissing(cell)) {
                    boolean value = Cells.isValue(cell);
                    values += value ? 1 : 0;
                    names += value ? 0 : 1;
                }
            }
            used.set(c, filled > 0 && 2 * filled >= tail.size());
            valued.set(c, values > 0 && values >= names);
        }
    }

    private void locate() {
        int firstWide = -1;
        int end = Math.min(rows.size(), SAMPLE);
        for (int i = 0; i < end; i++) {
            Row row = rows.get(i);
            if (row.isComment() || !isWide(row) || (row.cell(0).endsWith(":") && !isNames(row))) {
                continue;
            }
            firstWide = firstWide < 0 ? i : firstWide;
            int next = after(i);
            boolean unitRow = next < rows.size() && isUnits(rows.get(next));
            int data = unitRow ? after(next) : next;
            if (valued.isEmpty()
                    || (isNames(row) && (data == rows.size() || !isNames(rows.get(data)) || recurs(data)))) {
                header = i;
                units = unitRow;
                body = unitRow ? next + 1 : i + 1;
                return;
            } else if (!isNames(row) && next < rows.size() && !isNames(rows.get(next))) {
                firstWide = i;
                break;
            }
        }
        withoutPlainHeader(firstWide < 0 ? after(-1) : firstWide);
    }

    /** The header is then a comment, or has numbers such as years for names, or is not there. */
    private void withoutPlainHeader(int first) {
        body = first;
        Row row = rows.get(first);
        boolean nameOverValues = valued.stream().anyMatch(c -> isName(row.cell(c)));
        boolean corner = row.cell(0).isEmpty() ? used.get(0) : isName(row.cell(0)) && !recurs(first);
        if (first > 0 && rows.get(first - 1).isComment() && fitsAsHeader(uncommented(rows.get(first - 1)), row)) {
            header = first - 1;
        } else if (nameOverValues || (corner && valued.cardinality() > 1)) {
            header = first;
            body = first + 1;
        }
    }

    private boolean fitsAsHeader(Row comment, Row first) {
        return comment.cells().size() == first.cells().size() && isNames(comment);
    }

    private static Row uncommented(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        if (cells.get(0).startsWith("# ") && !cells.get(0).startsWith("# of ")) {
            cells.set(0, cells.get(0).substring(2));
        }
        return new Row(row.line(), cells);
    }

    private int after(int index) {
        int next = index + 1;
        while (next < rows.size() && rows.get(next).isComment()) {
            next++;
        }
        return next;
    }

    private boolean isWide(Row row) {
        int width = used.cardinality();
        // R leaves its column of row names without a name.
        boolean unnamedFirst =
                width == 2 && (row.cell(0).isEmpty() || row.cells().size() == 1) && namesOneColumn(row);
        return width < 2 || unnamedFirst || (row.filled() >= 2 && 2 * row.filled() >= width);
    }

    private boolean namesOneColumn(Row row) {
        int next = after(rows.indexOf(row));
        return row.filled() == 1 && next < rows.size() && !isNames(rows.get(next)) && !valued.isEmpty();
    }

    private static boolean isName(String cell) {
        return !Cells.isMissing(cell) && !Cells.isValue(cell);
    }

    private boolean isNames(Row row) {
        boolean shifted =
                row.cells().size() == used.length() - 1 && row.cells().stream().allMatch(Layout::isName);
        return shifted
                || (valued.stream().anyMatch(c -> isName(row.cell(c)))
                        && valued.stream().noneMatch(c -> Cells.isValue(row.cell(c))));
    }

    private boolean isUnits(Row row) {
        return !valued.isEmpty()
                && isNames(row)
                && valued.stream()
                        .allMatch(c ->
                                c == 0 || isUnit(row.cell(c)) || row.cell(c).equals("-"))
                && valued.stream().anyMatch(c -> !row.cell(c).matches("[A-Za-z]?") && isUnit(row.cell(c)));
    }

    static boolean isUnit(String cell) {
        return BRACKETED.matcher(cell).matches()
                || (!NAMES.matcher(cell).matches()
                        && Unit.parse(cell)
                                .filter(unit -> !unit.isPlainNumber())
                                .isPresent());
    }

    /** Whether a label in this row comes again below, which shows that the row is data. */
    private boolean recurs(int index) {
        Row row = rows.get(index);
        List<Row> below = rows.subList(index + 1, Math.min(rows.size(), SAMPLE));
        return used.stream()
                .filter(c -> !valued.get(c) && !row.cell(c).isEmpty())
                .anyMatch(c -> below.stream()
                        .anyMatch(other -> other.cell(c).equals(row.cell(c))
                                && !other.cells().equals(row.cells())));
    }

    Optional<Row> header() {
        return header < 0 ? Optional.empty() : Optional.of(uncommented(rows.get(header)));
    }

    /** The header, with any row of group names above it joined in. */
    Optional<Row> names() {
        return header().map(row -> header > 0 ? TwoRowHeader.join(rows.get(header - 1), row, used) : row);
    }

    Optional<Row> units() {
        return units ? Optional.of(rows.get(body - 1)) : Optional.empty();
    }

    List<Row> above() {
        return rows.subList(0, header < 0 ? body : header);
    }

    /** The rows under the header, footnotes included. */
    List<Row> body() {
        return rows.subList(body, rows.size()).stream()
                .filter(row -> !row.isComment())
                .toList();
    }

    boolean holdsValues(int column) {
        return valued.get(column);
    }

    /** Whether the header is one name short, as R writes a table with row names. */
    boolean lacksFirstName() {
        List<Row> data = body();
        int names = header().map(row -> row.cells().size()).orElse(-1);
        return !data.isEmpty()
                && data.stream().allMatch(row -> row.cells().size() == names + 1)
                && data.stream().anyMatch(row -> row.reach() == names + 1)
                && data.stream().map(row -> row.cell(0)).distinct().count() == data.size();
    }

    /** How well the rows make a table when cut this way: near 1 for a good fit. */
    double fit() {
        List<Row> data = body();
        if (data.isEmpty()) {
            return header().map(row -> row.cells().size() > 1 ? 0.3 : 0.2).orElse(0.0);
        }
        boolean rowNames = lacksFirstName();
        int width = header().orElse(data.get(0)).cells().size() + (rowNames ? 1 : 0);
        double fitting = 0;
        for (Row row : data) {
            boolean fits = row.cells().size() >= width && row.reach() <= width;
            fitting += fits ? 1 : row.cells().size() > 1 && width > 1 ? 0.6 : 0;
        }
        double share = fitting / data.size() * (valued.isEmpty() ? 0.6 : 1);
        return share * (header < 0 ? 0.8 : rowNames ? 0.9 : 1) * (width == 1 ? 0.95 : 1);
    }
}
