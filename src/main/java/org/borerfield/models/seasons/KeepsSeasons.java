package org.borerfield.models.seasons;

import java.util.List;
import java.util.stream.Stream;

/** An ecology or a trajectory that sums up each crop season. */
public interface KeepsSeasons {
    /** The seasons that lie wholly within the time simulated so far, in order. */
    List<SeasonRow> seasons();

    /** The same for each named field, and each zone of fields. */
    default List<SeasonRow> zones() {
        return List.of();
    }

    /** Its seasons and then those of its zones, or none if it keeps none. */
    static List<SeasonRow> withZones(Object course) {
        return course instanceof KeepsSeasons keeper
                ? Stream.concat(keeper.seasons().stream(), keeper.zones().stream())
                        .toList()
                : List.of();
    }

    /** Its seasons, or none if it keeps none. */
    static List<SeasonRow> of(Object course) {
        return course instanceof KeepsSeasons keeper ? keeper.seasons() : List.of();
    }
}
