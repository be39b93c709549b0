package org.borerfield.models.hostparasitoid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.borerfield.models.common.Capacity;
import org.borerfield.models.common.Names;
import org.borerfield.models.common.Rate;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

record HostParasitoidKeys(
        @Key(help = "the model's parameters") Parameters parameters,

        @Key(
                help = "the density of the host and of each parasitoid at time 0",
                unit = "individuals per 100 plants",
                min = 0,
                max = 1e100)
        Map<String, Double> initial) {
    HostParasitoidKeys {
        Names.requireInitial(
                initial,
                Stream.concat(Stream.of(HostParasitoid.HOST), parameters.parasitoids().keySet().stream())
                        .toList());
    }

    record Parameters(
            @Key(help = "offspring of a host that escapes, lambda", unit = "per season", min = 0)
            Rate hostIncrease,

            @Key(help = "exponent of the parasitoids' crowding, nu", above = 0)
            double shape,

            @Key(help = "the parasitoids, by name") Map<String, Parasitoid> parasitoids) {
        Parameters {
            hostIncrease.requireNotNegative("host_increase");
            Names.requireSome("parasitoids", parasitoids.keySet(), HostParasitoid.HOST);
        }
    }

    record Parasitoid(
            @Key(help = "net reproductive rate, R0", unit = "wasps per host attacked", min = 0)
            double offspring,

            @Key(help = "searching efficiency, a", unit = "100 plants per wasp per season", min = 0)
            double search,

            @Key(
                    help =
                            "k of the negative binomial; the smaller, the more the attacks are clumped; absent for random search",
                    above = 0)
            @Nullable
            Double aggregation,

            @Key(help = "intrinsic rate of increase, r", unit = "per season", min = 0)
            Rate rate,

            @Key(help = "carrying capacity, kappa", unit = "wasps per 100 plants", above = 0)
            Capacity capacity,

            @Key(help = "weight of its own wasps in its crowding", min = 0)
            double selfCompetition,

            @Key(help = "weight of the other parasitoids' wasps in its crowding", min = 0)
            double competition) {
        Parasitoid {
            rate.requireNotNegative("rate");
        }
    }

    HostParasitoid resolve(long seed) {
        List<HostParasitoid.Parasitoid> parasitoids = new ArrayList<>();
        parameters
                .parasitoids()
                .forEach((name, one) -> parasitoids.add(new HostParasitoid.Parasitoid(
                        name,
                        one.offspring(),
                        one.search(),
                        Objects.requireNonNullElse(one.aggregation(), Double.POSITIVE_INFINITY),
                        one.rate().overTime(seed, name),
                        one.capacity().overTime(),
                        one.selfCompetition(),
                        one.competition(),
                        Names.initial(initial, name))));
        return new HostParasitoid(
                parameters.hostIncrease().overTime(seed, HostParasitoid.HOST),
                parameters.shape(),
                Names.initial(initial, HostParasitoid.HOST),
                List.copyOf(parasitoids));
    }
}
