package org.borerfield.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

/** Joins a header to the row above it, where that names groups of columns, as "Temperature" does over "Max" and "Min". */
final class TwoRowHeader {
    private static final Pattern QUALIFIER =
            Pattern.compile("(?i)(max(imum)?|min(imum)?|mean|avg|average|total|sum|high|low)\\W*([(\\[].*)?");

    private TwoRowHeader() {}

    /** The lower row as it is, if the upper is only a title or a line of facts about the file. */
    static Row join(Row upper, Row lower, BitSet used) {
        boolean names = upper.line() == lower.line() - 1
                && !upper.isComment()
                && upper.reach() > 1
                && upper.cells().stream().noneMatch(cell -> Cells.isValue(cell) || cell.endsWith(":"));
        boolean fillsIn = upper.filled() > 1
                && used.stream()
                        .anyMatch(c ->
                                isBlankOrUnit(lower.cell(c)) && !upper.cell(c).isEmpty());
        boolean spans = upper.filled() < upper.reach() || (upper.cell(0).equals(lower.cell(0)) && lower.filled() > 1);
        if (!names || !(fillsIn || spans)) {
            return lower;
        }
        List<String> joined = new ArrayList<>();
        String group = "";
        for (int c = 0; c < Math.max(upper.reach(), lower.cells().size()); c++) {
            String own = lower.cell(c);
            group = upper.cell(c).isEmpty() && !own.isEmpty() ? group : upper.cell(c);
            boolean partial = isBlankOrUnit(own)
                    || QUALIFIER.matcher(own).matches()
                    || Collections.frequency(lower.cells(), own) > 1;
            if (partial && !own.equals(group)) {
                joined.add((group + " " + own).strip());
            } else {
                boolean marked = new Heading(own).mark().isPresent();
                joined.add(own
                        + new Heading(group)
                                .mark()
                                .filter(mark -> mark.unit() != null && !marked)
                                .map(mark -> " (" + mark.text() + ")")
                                .orElse(""));
            }
        }
        return new Row(lower.line(), joined);
    }

    private static boolean isBlankOrUnit(String cell) {
        return cell.isEmpty() || (Layout.isUnit(cell) && !cell.matches("(?i)[a-z]|days?"));
    }
}
