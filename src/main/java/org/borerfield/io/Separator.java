package org.borerfield.io;

/** The ways a line is cut into cells, in the order in which they are preferred when two fit as well. */
enum Separator {
    TAB('\t', "tab-separated"),
    SEMICOLON(';', "semicolon-separated"),
    BAR('|', "bar-separated"),
    COMMA(',', "comma-separated"),
    SPACES(' ', "space-separated"),
    /** Two spaces or more, so that a name may hold one. */
    GAPS(' ', "space-aligned"),
    NONE('\n', "one column");

    final char mark;
    final String description;

    Separator(char mark, String description) {
        this.mark = mark;
        this.description = description;
    }

    boolean isBlank() {
        return mark == ' ';
    }
}
