package org.borerfield.models.hostcompetition;

import java.util.List;
import java.util.stream.Stream;
import org.borerfield.meanfield.Forcing;
import org.borerfield.models.Series;

/** The parameters, as the equations and the individuals read them; {@code initial} holds on the perennial hosts. */
record HostCompetition(List<String> species, List<Host> hosts, CropYear year, List<Double> initial) {
    /** The hosts' shares add up to 1, and {@code larvae} has an entry for each species, in order. */
    record Host(String name, double share, boolean seasonal, List<Larvae> larvae) {}

    /** One species on one host. Where it is not {@code suited}, it never settles. */
    record Larvae(boolean suited, Forcing rate, Forcing capacity, double effectOnRival, double saturation) {
        static final Larvae UNSUITED = new Larvae(false, time -> 0, time -> 1, 0, Double.POSITIVE_INFINITY);

        /** The share of its growth rate that a larva keeps in that crowd; negative above the capacity. */
        double room(double crowding, double time) {
            double most = capacity.at(time);
            return (1 - crowding / most) / (1 - Math.min(crowding, most) / saturation);
        }
    }

    /** Each species on the first host, then on the second and so on, then over the whole field. */
    List<Series> series() {
        return Stream.concat(hosts.stream().map(Host::name), Stream.of(Series.ALL))
                .flatMap(host -> species.stream().map(name -> new Series(name, host, "")))
                .toList();
    }
}
