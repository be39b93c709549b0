package org.borerfield.scenario;

/**
 * One value of a checked file, defaults included.
 *
 * @param key its dotted path, as {@code --set} takes it
 * @param source where the figure comes from; empty if the file does not say
 * @param given false if it is a default
 */
public record Parameter(String key, String value, String source, boolean given, KeySpec spec) {}
