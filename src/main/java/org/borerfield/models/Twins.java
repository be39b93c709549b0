package org.borerfield.models;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.borerfield.meanfield.Equations;

/** A model fitted out with one scenario: its equations and its individuals, which report the same series. */
public interface Twins {
    List<Series> series();

    Equations equations();

    /** The unit of time, in the singular. */
    default String timeUnit() {
        return "day";
    }

    /** The unit of a population's density, for axes. */
    default String unit(String population) {
        return "individuals per plant";
    }

    /** The date at time 0, for models that run on a calendar. */
    default Optional<LocalDate> start() {
        return Optional.empty();
    }

    /** The crop seasons, to be shaded on charts. */
    default List<Span> seasons() {
        return List.of();
    }

    /** What the user should know about how the scenario was understood, such as filled gaps in the weather. */
    default List<String> notes() {
        return List.of();
    }

    /** A named stretch of model time; the end is excluded. */
    record Span(String name, double from, double to) {}
}
