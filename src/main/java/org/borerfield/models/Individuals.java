package org.borerfield.models;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.borerfield.field.Ecology;
import org.borerfield.field.Grid;
import org.borerfield.meanfield.Equations;

/** The individuals' side of a scenario: where they live and by what rules. Replicates on many threads may share it. */
public interface Individuals {
    Grid grid();

    /** Fresh rules for one replicate. */
    Ecology ecology();

    /** The number of insects at the start, so that a run that cannot fit is refused beforehand. */
    double founders();

    /** The most insects that the field would hold if they followed the equations; empty if that is no guide. */
    default OptionalDouble peak() {
        return OptionalDouble.empty();
    }

    /** Whether most individuals may move, or be born, to another part of the field in a single step, which takes memory. */
    default boolean allTravel() {
        return true;
    }

    /** What the user should know about how the individuals were set up. */
    default List<String> notes() {
        return List.of();
    }

    /** Keys that the scenario left open, with the values chosen for them. */
    default Map<String, String> chosen() {
        return Map.of();
    }

    /** What endlessly many well-mixed individuals would do at their time step; empty if that is the equations. */
    default Optional<Equations> stepped() {
        return Optional.empty();
    }

    /** How the individuals behave, in words, for {@code describe}. */
    default Optional<Protocol> protocol() {
        return Optional.empty();
    }

    /** The times at which the first replicate's maps are to be written out for a GIS. */
    default List<Double> exportTimes() {
        return List.of();
    }

    /** The most telling time for maps of the field, in a run of that length. */
    default double mapTime(double duration) {
        return duration;
    }
}
