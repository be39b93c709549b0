package org.borerfield.models.lifecycle;

import java.util.Arrays;
import java.util.List;
import org.borerfield.field.Kind;
import org.borerfield.field.Roster;

/** A parasitoid species. */
final class WaspSpecies {
    final int index;
    final String name;
    final Parasitoid biology;
    final Need need;
    final double[] preference;
    final Kind adult;

    WaspSpecies(int index, String name, Parasitoid biology, List<String> hosts, Roster roster) {
        this.index = index;
        this.name = name;
        this.biology = biology;
        need = new Need(biology.variation());
        preference = Arrays.copyOf(Community.inOrder(biology.preference(), hosts), hosts.size() + 1);
        adult = roster.uncounted(name, "adult female");
    }
}
