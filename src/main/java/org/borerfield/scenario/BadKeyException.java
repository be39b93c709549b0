package org.borerfield.scenario;

/** Thrown by a record's constructor when its keys do not fit together. The reader adds the file and the line. */
public final class BadKeyException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String key;

    /** The {@code key} is a dotted path from the record that throws, or empty for the record itself. */
    public BadKeyException(String key, String problemAndFix) {
        super(problemAndFix);
        this.key = key;
    }

    String key() {
        return key;
    }
}
