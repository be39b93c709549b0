package org.borerfield.models.lifecycle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.borerfield.environment.CropCalendar;
import org.borerfield.environment.Landscape;
import org.borerfield.environment.Weather;
import org.borerfield.field.Kind;
import org.jspecify.annotations.Nullable;

/** Everything about a scenario that is fixed before it runs. The individuals and the twin both start from it. */
record Site(
        LifeCycleKeys keys,
        Landscape landscape,
        Community community,
        Weather weather,
        CropCalendar calendar,
        int days) {
    /** The first insects are spread over this many ages, so that generations overlap from the start. */
    static final int FOUNDING_AGES = 10;

    /** A number of insects of one kind and age, put on one host at the start. */
    record Founders(Kind kind, Need need, int host, double number, double progress) {}

    int hosts() {
        return landscape.hosts().size();
    }

    int plants(int host) {
        return landscape.plants(host);
    }

    int plants() {
        return landscape.width() * landscape.height() - landscape.plants(hosts());
    }

    Host.@Nullable Crop crop(int host) {
        return community.hosts.get(host).crop();
    }

    int sowingDelay(int host) {
        return keys.management().sowingDelay().getOrDefault(landscape.hosts().get(host), 0);
    }

    /** The last season in which this host was sown, on its own dates; empty for a grass. */
    Optional<CropCalendar.Season> season(int host, int day) {
        if (crop(host) == null) {
            return Optional.empty();
        }
        int delay = sowingDelay(host);
        return calendar.latest(day - delay).map(season -> season.delayed(delay));
    }

    /** Where released wasps go, as a share for each host and for bare ground. */
    double[] releaseShares(Management.Release release) {
        double[] shares = new double[hosts() + 1];
        Management.Point at = release.at();
        if (at != null) {
            shares[landscape.host(at.x(), at.y())] = 1;
            return shares;
        }
        boolean anyCrop = IntStream.range(0, hosts()).anyMatch(host -> crop(host) != null);
        for (int host = 0; host < hosts(); host++) {
            shares[host] = !anyCrop || crop(host) != null ? plants(host) : 0;
        }
        double total = Arrays.stream(shares).sum();
        return Arrays.stream(shares).map(plants -> plants / total).toArray();
    }

    /** Borers start as larvae, dormant where there is only stubble; parasitoids as broods in their best host. */
    List<Founders> founders(Stand first) {
        List<Founders> founders = new ArrayList<>();
        for (int host = 0; host < hosts(); host++) {
            for (int age = 0; age < FOUNDING_AGES; age++) {
                double progress = (age + 0.5) / FOUNDING_AGES;
                double share = plants(host) / (double) FOUNDING_AGES;
                for (BorerSpecies borer : community.borers) {
                    double larvae = share * keys.initial().getOrDefault(borer.name, 0.0);
                    founders.add(new Founders(
                            first.green[host] ? borer.small : borer.dormant, borer.need, host, larvae / 2, progress));
                    founders.add(new Founders(
                            first.green[host] ? borer.large : borer.dormant, borer.need, host, larvae / 2, progress));
                }
                for (WaspSpecies wasp : community.wasps) {
                    BorerSpecies best = Collections.max(
                            community.borers, Comparator.comparingDouble(borer -> borer.suitability[wasp.index]));
                    founders.add(new Founders(
                            best.parasitised.get(wasp.index),
                            wasp.need,
                            host,
                            share * keys.initial().getOrDefault(wasp.name, 0.0),
                            progress));
                }
            }
        }
        return founders;
    }
}
