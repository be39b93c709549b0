package org.borerfield.risk.indices;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.borerfield.environment.Normals;
import org.borerfield.environment.Weather;
import org.borerfield.models.lifecycle.biology.Species;
import org.borerfield.models.lifecycle.demography.Increase;
import org.borerfield.models.lifecycle.demography.LifeHistory;
import org.borerfield.models.lifecycle.keys.SpeciesKeys;

/** The indices that temperature alone gives, from each day's life table. */
final class ThermalIndices {
    static final int YEAR = 365;

    /** Normals change smoothly, so the middle one of each five days stands for them all. */
    private static final int SPAN = 5;

    private static final LocalDate COMMON_YEAR = LocalDate.of(2001, 1, 1);

    private final Map<Species, LifeHistory> histories = new LinkedHashMap<>();

    ThermalIndices(List<Species> species, List<String> hosts) {
        species.forEach(one -> LifeHistory.onBestHost(one, hosts).ifPresent(history -> histories.put(one, history)));
    }

    /** The host of each population that breeds. */
    Map<String, String> hosts() {
        Map<String, String> hosts = new LinkedHashMap<>();
        histories.forEach((species, history) -> hosts.put(species.name, history.host()));
        return hosts;
    }

    List<Index> indices() {
        return histories.keySet().stream()
                .flatMap(species -> Stream.of(
                                Index.Kind.GENERATIONS,
                                Index.Kind.GROWTH,
                                Index.Kind.ESTABLISHMENT,
                                Index.Kind.EXTRAPOLATION)
                        .filter(kind -> kind != Index.Kind.EXTRAPOLATION || species.keys.reared() != null)
                        .map(kind -> new Index(kind, species.name)))
                .toList();
    }

    /** Passes on the values in the order of {@link #indices}. */
    void evaluate(Normals normals, DoubleConsumer values) {
        Weather weather = Weather.of(normals, 0, COMMON_YEAR, YEAR);
        histories.forEach((species, history) -> {
            SpeciesKeys.Reared reared = species.keys.reared();
            double generations = 0;
            double logGrowth = 0;
            double increasing = 0;
            double outside = 0;
            for (int day = SPAN / 2; day < YEAR; day += SPAN) {
                double min = weather.min(day);
                double max = weather.max(day);
                Increase increase = history.at(min, max);
                generations += SPAN / increase.generationTime();
                logGrowth += SPAN * increase.rate();
                increasing += increase.netReproduction() > 1 ? SPAN : 0;
                // Smoothing leaves a steady temperature a rounding error away from itself.
                double mean = Math.rint((min + max) * 500) / 1000;
                outside += reared != null && (mean < reared.from() || mean > reared.to()) ? SPAN : 0;
            }
            values.accept(generations);
            values.accept(Math.max(Index.LOWEST_GROWTH, logGrowth / StrictMath.log(10)));
            values.accept(increasing / YEAR);
            if (reared != null) {
                values.accept(outside / YEAR);
            }
        });
    }
}
