package org.borerfield.models.seasons;

import java.util.List;

/** An ecology or a trajectory that sums up each crop season. */
public interface KeepsSeasons {
    /** The seasons that lie wholly within the time simulated so far, in order. */
    List<SeasonRow> seasons();

    /** Its seasons, or none if it keeps none. */
    static List<SeasonRow> of(Object course) {
        return course instanceof KeepsSeasons keeper ? keeper.seasons() : List.of();
    }
}
