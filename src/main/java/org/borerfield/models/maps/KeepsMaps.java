package org.borerfield.models.maps;

import java.util.List;

/** An ecology or a trajectory that follows populations across the landscape. */
public interface KeepsMaps {
    /** One for each population that is followed, up to the time simulated so far. */
    List<MapSeries> maps();

    /** Its maps, or none if it keeps none. */
    static List<MapSeries> of(Object course) {
        return course instanceof KeepsMaps keeper ? keeper.maps() : List.of();
    }
}
