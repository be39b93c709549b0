package org.borerfield.models.common;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.borerfield.io.Spelling;
import org.borerfield.scenario.BadKeyException;

/** Checks on the names that a scenario gives its species. Each throws {@link BadKeyException}. */
public final class Names {
    private Names() {}

    /** Refuses an empty group of species under {@code key}, or one that takes a name which the model keeps for itself. */
    public static void requireSome(String key, Set<String> names, String... reserved) {
        if (names.isEmpty()) {
            throw new BadKeyException(key, "is missing or empty. Name at least one, each with its own keys.");
        }
        for (String name : reserved) {
            if (names.contains(name)) {
                throw new BadKeyException(
                        key + "." + name,
                        "the name '" + name + "' means something else in this model; choose another.");
            }
        }
    }

    /** Refuses any name under {@code key} that is not a known one. */
    public static void requireKnown(String key, Set<String> names, Collection<String> known) {
        for (String name : names) {
            if (!known.contains(name)) {
                throw new BadKeyException(
                        key + "." + name, "there is no population of that name. " + Spelling.hint(name, known));
            }
        }
    }

    /** Refuses an {@code initial} that does not give exactly these populations. */
    public static void requireInitial(Map<String, Double> initial, Collection<String> populations) {
        requireKnown("initial", initial.keySet(), populations);
        for (String name : populations) {
            if (!initial.containsKey(name)) {
                throw new BadKeyException(
                        "initial." + name, "is missing. Give its density at time 0, or 0 to leave it out.");
            }
        }
    }

    /** The starting density of a population that {@link #requireInitial} has passed. */
    public static double initial(Map<String, Double> initial, String population) {
        return Objects.requireNonNull(initial.get(population), population);
    }
}
