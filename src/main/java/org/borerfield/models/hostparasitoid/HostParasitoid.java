package org.borerfield.models.hostparasitoid;

import java.util.List;
import org.borerfield.meanfield.Forcing;

/** The parameters, as the equations and the individuals read them. Densities are per 100 plants. */
record HostParasitoid(Forcing hostIncrease, double shape, double initialHosts, List<Parasitoid> parasitoids) {
    static final String HOST = "host";

    record Parasitoid(
            String name,
            double offspring,
            double search,
            double aggregation,
            Forcing rate,
            Forcing capacity,
            double selfCompetition,
            double competition,
            double initial) {}
}
