package org.borerfield.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts text into rows of cells. It is no CSV library's job, because titles, comments and aligned columns are not CSV,
 * and every separator must be tried on them without failing.
 */
final class Splitter {
    /** A quoted cell may run over this many characters; beyond that, its quote is taken as a stray one. */
    private static final int LONGEST_QUOTE = 4000;

    private final String text;
    private final Separator separator;
    private final Path file;
    /** Counts repeat endlessly, so they share their text. */
    private final Map<String, String> shared = new HashMap<>();

    private int at;
    private int line = 1;
    private long cellCount;

    private Splitter(String text, Separator separator, Path file) {
        this.text = text;
        this.separator = separator;
        this.file = file;
    }

    /** The first {@code limit} rows that are not blank. */
    static List<Row> rows(String text, Separator separator, int limit, Path file) {
        Splitter splitter = new Splitter(text, separator, file);
        List<Row> rows = new ArrayList<>();
        while (splitter.at < text.length() && rows.size() < limit) {
            Row row = splitter.row();
            if (row.reach() > 0) {
                rows.add(row);
            }
        }
        return rows;
    }

    private Row row() {
        int first = line;
        List<String> cells = new ArrayList<>();
        boolean more = true;
        while (more) {
            while (!atLineEnd()
                    && Cells.isSpace(text.charAt(at))
                    && (separator.isBlank() || text.charAt(at) != separator.mark)) {
                at++;
            }
            if (separator.isBlank() && atLineEnd()) {
                break;
            }
            String cell = Cells.trimmed(cell());
            cells.add(cell.length() <= 5 && shared.size() < 50_000 ? shared.computeIfAbsent(cell, same -> same) : cell);
            more = !atLineEnd();
            at += more ? 1 : 0;
            if (cells.size() > Table.MAX_COLUMNS) {
                throw Table.tooBig(file);
            }
        }
        at++;
        line++;
        Row row = new Row(first, List.copyOf(cells));
        cellCount += row.reach() > 0 ? cells.size() : 0;
        if (cellCount > Table.MAX_CELLS) {
            throw Table.tooBig(file);
        }
        return row;
    }

    private String cell() {
        int start = at;
        if (!atLineEnd() && text.charAt(at) == '"') {
            int close = closingQuote(at + 1);
            if (close > 0) {
                at = close + 1;
                while (!atCellEnd() && text.charAt(at) == ' ') {
                    at++;
                }
                if (atCellEnd()) {
                    String inner = text.substring(start + 1, close);
                    line += (int) inner.chars().filter(c -> c == '\n').count();
                    return inner.replace("\"\"", "\"").replace('\n', ' ');
                }
                at = start;
            }
        }
        while (!atCellEnd()) {
            at++;
        }
        return text.substring(start, at);
    }

    private int closingQuote(int from) {
        int end = Math.min(text.length(), from + LONGEST_QUOTE);
        int i = from;
        while (i < end && (text.charAt(i) != '"' || text.startsWith("\"\"", i))) {
            i += text.charAt(i) == '"' ? 2 : 1;
        }
        return i < end ? i : -1;
    }

    private boolean atLineEnd() {
        return at >= text.length() || text.charAt(at) == '\n';
    }

    private boolean atCellEnd() {
        if (atLineEnd()) {
            return true;
        }
        char c = text.charAt(at);
        return switch (separator) {
            case SPACES -> c == ' ' || c == '\t';
            case GAPS -> c == '\t' || text.startsWith("  ", at);
            default -> c == separator.mark;
        };
    }
}
