package org.borerfield.models.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    double outlivesCrowd(BorerSpecies borer, int host, double[] larvae, int itself) {
        double crowd = larvae[borer.index] - itself;
        for (int rival = 0; rival < larvae.length; rival++) {
            if (rival != borer.index) {
                crowd += borers.get(rival).on.get(host).effectOnRival() * larvae[rival];
            }
        }
        // A death rate d leaves 1 / (1 + d) after a day: as exp(-d) for the usual small d, and much cheaper.
        return 1
                / (1
                        + borer.biology.larva().crowding()
                                * crowd
                                / borer.on.get(host).capacity());
    }
}
