package org.borerfield.models.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.field.Kind;
import org.borerfield.field.Roster;

/** The hosts, borers and parasitoids of a scenario by number, and the kinds of insect they make. Immutable. */
final class Community {
    /** An insect's traits. */
    static final int BORN = 0;
    /** Development still needed in this stage; for a moth, days left to live. */
    static final int REMAINING = 1;
    /** Eggs in a mass, a moth's laying nights, or a wasp's broods. */
    static final int LOAD = 2;
    /** A plant's trait: larva-days of feeding since it was sown or, for a grass, since the year began. */
    static final int DAMAGE = 0;

    final Roster roster = new Roster(3, 1);
    final List<Host> hosts;
    final List<BorerSpecies> borers = new ArrayList<>();
    final List<WaspSpecies> wasps = new ArrayList<>();
    /** By borer, host and rival: the daily death rate that one larva of the rival adds. */
    private final double[][][] crowding;

    Community(LifeCycleKeys.Parameters parameters, List<String> hostNames) {
        hosts = hostNames.stream()
                .map(name -> Objects.requireNonNull(parameters.hosts().get(name)))
                .toList();
        List<String> waspNames = List.copyOf(parameters.parasitoids().keySet());
        parameters
                .borers()
                .forEach((name, biology) ->
                        borers.add(new BorerSpecies(borers.size(), name, biology, hostNames, waspNames, roster)));
        parameters
                .parasitoids()
                .forEach((name, biology) -> wasps.add(new WaspSpecies(wasps.size(), name, biology, hostNames, roster)));
        crowding = borers.stream()
                .map(borer -> IntStream.range(0, hosts.size())
                        .mapToObj(host -> crowding(borer, host))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    static double[] inOrder(Map<String, Double> values, List<String> names) {
        return names.stream()
                .mapToDouble(name -> Objects.requireNonNull(values.get(name)))
                .toArray();
    }

    /** The larvae of every borer that carry this parasitoid's brood. */
    List<Kind> carrying(WaspSpecies wasp) {
        return borers.stream().map(borer -> borer.parasitised.get(wasp.index)).toList();
    }

    /** The larvae that parasitoids attack. */
    List<Kind> attackable() {
        return borers.stream().map(borer -> borer.large).toList();
    }

    List<Kind> feeding() {
        return borers.stream().flatMap(borer -> borer.feeding.stream()).toList();
    }

    /** The borers that a harvest finds in the stems. */
    List<Kind> inStems() {
        return Stream.concat(feeding().stream(), borers.stream().map(borer -> borer.dormant))
                .toList();
    }

    /**
     * The chance that a larva outlives a day of crowding.
     *
     * @param larvae feeding larvae of each borer on the plant
     * @param itself 1 if the larva is among those counted, 0 if they are a mean density
     */
    double outlivesCrowd(int borer, int host, double[] larvae, int itself) {
        double[] weights = crowding[borer][host];
        double deathRate = -itself * weights[borer];
        for (int rival = 0; rival < larvae.length; rival++) {
            deathRate += weights[rival] * larvae[rival];
        }
        // As exp(-rate) for the usual small rates, and much cheaper.
        return 1 / (1 + deathRate);
    }

    private double[] crowding(BorerSpecies borer, int host) {
        double each = borer.biology.larva().crowding() / borer.on.get(host).capacity();
        return borers.stream()
                .mapToDouble(rival -> rival.index == borer.index
                        ? each
                        : each * rival.on.get(host).effectOnRival())
                .toArray();
    }
}
