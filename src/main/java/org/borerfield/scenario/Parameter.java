package org.borerfield.scenario;

import org.jspecify.annotations.Nullable;

/**
 * One value of a checked file, defaults included.
 *
 * @param key its dotted path, as {@code --set} takes it
 * @param source where the figure comes from; empty if the file does not say
 * @param given false if it is a default
 * @param range the values that it might plausibly have; null if the file does not say
 */
public record Parameter(
        String key,
        String value,
        String source,
        boolean given,
        KeySpec spec,
        @Nullable PlausibleRange range) {
    /** A value without a range. */
    public Parameter(String key, String value, String source, boolean given, KeySpec spec) {
        this(key, value, source, given, spec, null);
    }
}
