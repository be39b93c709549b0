package org.borerfield.models.seasons;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run's seasons are set beside.
 *
 * @param observed field counts per 100 crop plants, by season and population
 * @param observedSource where they come from
 * @param withoutReleases the keys that turn the scenario into its control; empty if no control is to be run
 * @param heldOutFrom the first season whose counts had no part in fitting the scenario; null if that is not said
 */
public record Evidence(
        Map<String, Map<String, Double>> observed,
        String observedSource,
        List<Target> targets,
        Map<String, String> withoutReleases,
        @Nullable String heldOutFrom) {

    /** With no counts held out. */
    public Evidence(
            Map<String, Map<String, Double>> observed,
            String observedSource,
            List<Target> targets,
            Map<String, String> withoutReleases) {
        this(observed, observedSource, targets, withoutReleases, null);
    }

    public static final Evidence NONE = new Evidence(Map.of(), "", List.of(), Map.of());
}
