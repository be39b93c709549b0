package org.borerfield.report;

import java.util.ArrayList;
import java.util.List;

/** Rows of cells lined up for a terminal. */
public final class TextColumns {
    /** A longer cell pushes its own row along, and not every row. */
    private static final int WIDEST = 48;

    private TextColumns() {}

    /** One indented line a row. Control characters, which a user's text may hold, become spaces. */
    public static List<String> align(List<List<String>> rows) {
        int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> row : rows) {
            for (int c = 0; c < row.size(); c++) {
                widths[c] = Math.max(widths[c], Math.min(WIDEST, row.get(c).length()));
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int c = 0; c < row.size(); c++) {
                line.append("  ")
                        .append(row.get(c))
                        .append(" ".repeat(Math.max(0, widths[c] - row.get(c).length())));
            }
            lines.add(line.toString().replaceAll("\\p{Cc}", " ").stripTrailing());
        }
        return lines;
    }
}
