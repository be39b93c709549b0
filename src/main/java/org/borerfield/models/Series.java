package org.borerfield.models;

/**
 * One density that a model reports.
 *
 * @param host a host plant's name, or {@link #ALL} for the whole field
 * @param stage empty for the population's main count; otherwise the life stage that is counted
 */
public record Series(String population, String host, String stage) {
    public static final String ALL = "all";

    /** A population's main count over the whole field. */
    public static Series of(String population) {
        return new Series(population, ALL, "");
    }

    /** Whether this is a population's main count over the whole field, which gets a verdict. */
    public boolean headline() {
        return host.equals(ALL) && stage.isEmpty();
    }
}
