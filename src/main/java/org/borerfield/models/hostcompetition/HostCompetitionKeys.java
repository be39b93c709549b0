package org.borerfield.models.hostcompetition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.borerfield.environment.Landscape;
import org.borerfield.environment.LandscapeKeys;
import org.borerfield.io.Numbers;
import org.borerfield.models.Series;
import org.borerfield.models.common.Capacity;
import org.borerfield.models.common.Names;
import org.borerfield.models.common.Rate;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

record HostCompetitionKeys(
        @Key(help = "the model's parameters") Parameters parameters,

        @Key(
                help = "the density of each species on the perennial hosts at time 0; crops start empty",
                unit = "larvae per plant",
                min = 0,
                max = 1e100)
        Map<String, Double> initial,

        @Key(help = "where the hosts stand, for the individuals; by default each has one plot of its share")
        LandscapeKeys landscape,

        @Key(
                help = "mean flight of a moth that colonises a new crop, for spatial individuals; assumed",
                unit = "m",
                otherwise = "10",
                above = 0,
                max = 1e6)
        double mothFlight) {
    HostCompetitionKeys {
        Names.requireInitial(initial, parameters.species());
    }

    record Parameters(
            @Key(help = "the crop seasons of every year") List<CropYear.Season> seasons,
            @Key(help = "the host plants, by name") Map<String, Host> hosts) {
        Parameters {
            Names.requireSome("hosts", hosts.keySet(), Series.ALL);
            CropYear.requireApart(seasons);
            if (hosts.values().stream().allMatch(host -> host.share() == 0)) {
                throw new BadKeyException("hosts", "every share is 0. Give at least one host a share of the field.");
            }
            if (hosts.values().stream().allMatch(host -> host.species().isEmpty())) {
                throw new BadKeyException("hosts", "no host has any species. List them under each host's 'species'.");
            }
            if (seasons.isEmpty() && hosts.values().stream().anyMatch(Host::seasonal)) {
                throw new BadKeyException(
                        "seasons", "is missing. A seasonal host needs at least one, such as [{start: 90, end: 212}].");
            }
        }

        List<String> species() {
            return hosts.values().stream()
                    .flatMap(host -> host.species().keySet().stream())
                    .distinct()
                    .toList();
        }
    }

    record Host(
            @Key(help = "its share of the field's plants; shares are scaled to add up to 1", min = 0, max = 1e6)
            double share,

            @Key(help = "true for a crop that is sown each season, false for a grass that stands all year")
            boolean seasonal,

            @Key(help = "the species that can live on it, by name")
            Map<String, Species> species) {}

    record Species(
            @Key(help = "specific growth rate, U", unit = "per day", min = 0)
            Rate rate,

            @Key(help = "carrying capacity, K", unit = "larvae per plant", above = 0)
            Capacity capacity,

            @Key(help = "the effect of this species on each rival", unit = "rival larvae per larva", min = 0)
            double effectOnRival,

            @Key(
                    help = "M' of nutrition kinetics, above the capacity; infinite if absent",
                    unit = "larvae per plant",
                    above = 0)
            @Nullable
            Double saturation) {
        Species {
            rate.requireNotNegative("rate");
            if (saturation != null && saturation <= capacity.highest()) {
                throw new BadKeyException(
                        "saturation",
                        "must be above the capacity (" + Numbers.rounded(capacity.highest(), 6) + "), but is "
                                + Numbers.exact(saturation)
                                + ". Otherwise the equation has a pole at that density, as with every value in Otieno's Table 2.4. Raise it, or remove it for logistic growth.");
            }
        }
    }

    /** A {@code drawn} landscape takes the place of the stated shares. */
    HostCompetition resolve(long seed, Optional<Landscape> drawn) {
        List<String> species = parameters.species();
        double total =
                parameters.hosts().values().stream().mapToDouble(Host::share).sum();
        List<HostCompetition.Host> hosts = new ArrayList<>();
        parameters
                .hosts()
                .forEach((name, host) -> hosts.add(new HostCompetition.Host(
                        name,
                        drawn.map(landscape -> landscape.share(name)).orElse(host.share() / total),
                        host.seasonal(),
                        species.stream()
                                .map(one -> larvae(host.species().get(one), seed, one))
                                .toList())));
        return new HostCompetition(
                species,
                List.copyOf(hosts),
                new CropYear(parameters.seasons()),
                species.stream().map(name -> Names.initial(initial, name)).toList());
    }

    private static HostCompetition.Larvae larvae(@Nullable Species keys, long seed, String name) {
        return keys == null
                ? HostCompetition.Larvae.UNSUITED
                : new HostCompetition.Larvae(
                        true,
                        keys.rate().overTime(seed, name),
                        keys.capacity().overTime(),
                        keys.effectOnRival(),
                        Objects.requireNonNullElse(keys.saturation(), Double.POSITIVE_INFINITY));
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        double total =
                parameters.hosts().values().stream().mapToDouble(Host::share).sum();
        if (Math.abs(total - 1) > 1e-6) {
            notes.add(
                    "The hosts' shares add up to " + Numbers.rounded(total, 6) + "; they were scaled to add up to 1.");
        }
        parameters
                .hosts()
                .forEach((name, host) -> parameters.species().stream()
                        .filter(one -> !host.species().containsKey(one))
                        .forEach(
                                one -> notes.add(one + " is not listed under " + name + ", so it cannot live there.")));
        if (parameters.hosts().values().stream().allMatch(Host::seasonal)) {
            notes.add("Every host is a crop, and crops start empty, so the field stays empty. Add a perennial host.");
        }
        return List.copyOf(notes);
    }
}
