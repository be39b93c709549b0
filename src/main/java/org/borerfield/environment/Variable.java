package org.borerfield.environment;

/** What is known of a day's weather. */
enum Variable {
    MIN(0, "minimum temperature"),
    MAX(1, "maximum temperature"),
    RAIN(2, "rain");

    /** Its place among a day's three values. */
    final int index;

    final String words;

    Variable(int index, String words) {
        this.index = index;
        this.words = words;
    }
}
