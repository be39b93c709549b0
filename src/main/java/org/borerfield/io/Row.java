package org.borerfield.io;

import java.util.List;

/** The cells of one line of a file, or one row of a sheet. Lines count from 1. */
record Row(int line, List<String> cells) {
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that is filled. */
    int reach() {
        int reach = cells.size();
        while (reach > 0 && cells.get(reach - 1).isEmpty()) {
            reach--;
        }
        return reach;
    }

    int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether it is a comment, or a line of dashes such as stands under a header. */
    boolean isComment() {
        return Cells.isComment(cell(0))
                || ((cells.size() > 1 || cell(0).length() > 2) && cells.stream().allMatch(Row::isRule));
    }

    private static boolean isRule(String cell) {
        return cell.chars().allMatch(c -> "-=_:+ ".indexOf(c) >= 0);
    }
}
