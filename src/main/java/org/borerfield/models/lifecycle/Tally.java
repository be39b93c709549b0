package org.borerfield.models.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.borerfield.field.Kind;
import org.borerfield.models.Series;

/** The series that the model reports, and how a census gives their densities. */
final class Tally {
    private final Site site;
    private final List<Series> series = new ArrayList<>();
    private final List<ToDoubleFunction<Census>> densities = new ArrayList<>();

    Tally(Site site) {
        this.site = site;
        Community community = site.community();
        community.borers.forEach(borer -> population(borer.name, borer.feeding));
        community.wasps.forEach(wasp -> population(wasp.name, community.carrying(wasp)));
        for (Kind kind : community.roster.kinds()) {
            wholeField(new Series(kind.species(), Series.ALL, kind.stage()), List.of(kind));
        }
    }

    private void population(String name, List<Kind> kinds) {
        wholeField(Series.of(name), kinds);
        for (int i = 0; i < site.hosts(); i++) {
            int host = i;
            series.add(new Series(name, site.landscape().hosts().get(host), ""));
            densities.add(census -> census.count(kinds, host) / site.plants(host));
        }
    }

    private void wholeField(Series one, List<Kind> kinds) {
        series.add(one);
        densities.add(census -> {
            double count = 0;
            for (int host = 0; host <= site.hosts(); host++) {
                count += census.count(kinds, host);
            }
            return count / site.plants();
        });
    }

    List<Series> series() {
        return List.copyOf(series);
    }

    double[] densities(Census census) {
        return densities.stream()
                .mapToDouble(density -> density.applyAsDouble(census))
                .toArray();
    }
}
