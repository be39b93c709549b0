package org.borerfield.models.lifecycle;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.borerfield.field.Kind;
import org.borerfield.field.Roster;

/** A borer species with its stages; {@code parasitised} has a kind for each parasitoid. */
final class BorerSpecies {
    final int index;
    final String name;
    final Borer biology;
    final Need need;
    final List<Borer.OnHost> on;
    final double[] suitability;
    final double[] smallDaily;
    final double[] largeDaily;
    final Kind eggMass;
    final Kind small;
    final Kind large;
    final Kind dormant;
    final Kind pupa;
    final Kind moth;
    final List<Kind> parasitised;
    /** The larvae that eat, crowd, and are counted in the results. */
    final List<Kind> feeding;

    BorerSpecies(int index, String name, Borer biology, List<String> hosts, List<String> wasps, Roster roster) {
        this.index = index;
        this.name = name;
        this.biology = biology;
        need = new Need(biology.variation());
        on = hosts.stream()
                .map(host -> Objects.requireNonNull(biology.hosts().get(host)))
                .toList();
        suitability = Community.inOrder(biology.suitability(), wasps);
        smallDaily =
                on.stream().mapToDouble(host -> host.survival().smallDaily()).toArray();
        largeDaily =
                on.stream().mapToDouble(host -> host.survival().largeDaily()).toArray();
        eggMass = roster.uncounted(name, "egg mass");
        small = roster.counted(name, "small larva");
        large = roster.counted(name, "large larva");
        parasitised = wasps.stream()
                .map(wasp -> roster.countedWith(small, name, "larva parasitised by " + wasp))
                .toList();
        dormant = roster.uncounted(name, "larva in diapause");
        pupa = roster.uncounted(name, "pupa");
        moth = roster.uncounted(name, "moth");
        feeding = Stream.concat(Stream.of(small, large), parasitised.stream()).toList();
    }
}
