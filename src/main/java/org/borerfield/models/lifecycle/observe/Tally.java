package org.borerfield.models.lifecycle.observe;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borerfield.models.Series;
import org.borerfield.models.lifecycle.biology.Species;
import org.borerfield.models.lifecycle.biology.Stage;
import org.borerfield.models.lifecycle.habitat.Census;
import org.borerfield.models.lifecycle.habitat.Habitat;
import org.borerfield.models.lifecycle.habitat.Site;

/** The series that the model reports, and how a census gives their densities. The surroundings are left out. */
public final class Tally {
    private final List<Series> series = new ArrayList<>();
    private final List<Count> counts = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Count(Stage[] stages, int[] habitats, int plants) {}

    public Tally(Site site) {
        List<Habitat> inside = site.habitats(Habitat::inside);
        // With open edges, bare ground cannot be told from that of the surroundings.
        int[] everywhere = IntStream.concat(
                        inside.stream().mapToInt(Habitat::index),
                        site.layout().margin() == 0 ? IntStream.of(site.layout().bare()) : IntStream.empty())
                .toArray();
        Map<String, List<Habitat>> byHost =
                inside.stream().collect(Collectors.groupingBy(Habitat::host, LinkedHashMap::new, Collectors.toList()));
        for (Species species : site.community().species()) {
            add(Series.of(species.name), species.counted(), everywhere, inside);
            byHost.forEach((host, habitats) -> add(
                    new Series(species.name, host, ""),
                    species.counted(),
                    habitats.stream().mapToInt(Habitat::index).toArray(),
                    habitats));
        }
        for (Stage stage : site.community().stages()) {
            add(new Series(stage.species.name, Series.ALL, stage.name), List.of(stage), everywhere, inside);
        }
    }

    private void add(Series one, List<Stage> stages, int[] habitats, List<Habitat> plants) {
        series.add(one);
        counts.add(new Count(stages.toArray(Stage[]::new), habitats, Site.plants(plants)));
    }

    public List<Series> series() {
        return Collections.unmodifiableList(series);
    }

    public double[] densities(Census census) {
        double[] densities = new double[counts.size()];
        for (int i = 0; i < densities.length; i++) {
            Count count = counts.get(i);
            for (int habitat : count.habitats()) {
                for (Stage stage : count.stages()) {
                    densities[i] += census.count(stage, habitat);
                }
            }
            densities[i] /= count.plants();
        }
        return densities;
    }
}
