package org.borerfield.rearing.fit;

/**
 * What one cohort shows of a trait.
 *
 * @param variance from sampling, on the trait's scale of errors
 */
public record Measurement(double celsius, double value, double variance) {}
