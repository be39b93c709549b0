package org.borerfield.io;

import java.util.List;
import java.util.StringJoiner;

/** Lines of CSV that R, pandas and spreadsheets all read alike. */
public final class Csv {
    private Csv() {}

    /** One line with its newline. Numbers keep full precision; NaN, for "does not apply", leaves the cell empty. */
    public static String line(List<?> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            if (cell instanceof Double number) {
                line.add(number.isNaN() ? "" : Numbers.exact(number));
            } else {
                line.add(cell instanceof Number ? cell.toString() : text(cell.toString()));
            }
        }
        return line.toString();
    }

    /** A text cell. A leading apostrophe keeps a spreadsheet from taking a name such as =1+1 for a formula. */
    public static String text(String text) {
        String safe = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = safe.chars().noneMatch(c -> ",;\"\n\r\t".indexOf(c) >= 0);
        return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
