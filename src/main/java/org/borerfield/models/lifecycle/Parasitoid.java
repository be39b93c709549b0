package org.borerfield.models.lifecycle;

import java.util.Map;
import org.borerfield.scenario.BadKeyException;
import org.borerfield.scenario.Key;
import org.jspecify.annotations.Nullable;

/** A gregarious larval parasitoid's biology. Only females are followed. */
record Parasitoid(
        @Key(help = "its scientific name, for the titles of charts") @Nullable
        String name,

        @Key(help = "speed of development, from the sting to the adult")
        Development development,

        @Key(help = "spread of that time between broods", unit = "coefficient of variation", min = 0, max = 0.4)
        double variation,

        @Key(help = "a female's egg load", unit = "eggs", min = 1, max = 10_000)
        int eggs,

        @Key(help = "eggs she lays in one host", unit = "eggs", min = 1, max = 10_000)
        int clutch,

        @Key(help = "daughters from one host", unit = "females", min = 0, max = 1000)
        double femalesPerHost,

        @Key(help = "daughters that leave the cocoons, mate and begin to search", unit = "share", min = 0, max = 1)
        double fieldSurvival,

        @Key(help = "mean length of her search", unit = "days", above = 0, max = 365)
        double life,

        @Key(help = "attacks that cost her life, after she has laid", unit = "share", min = 0, max = 1)
        double tunnelDeath,

        @Key(help = "rate at which she finds each large larva in her plant", unit = "per day", min = 0, max = 1000)
        double search,

        @Key(help = "time an attack takes", unit = "days", min = 0, max = 10)
        double handling,

        @Key(help = "her search for a plant, made once a day")
        Flight flight,

        @Key(help = "pull of a plant with no large larva", unit = "share of an infested plant's", min = 0, max = 1)
        double cleanPlants,

        @Key(help = "chance that an infested plant of each host holds her", unit = "probability", min = 0, max = 1)
        Map<String, Double> preference) {
    Parasitoid {
        if (clutch > eggs) {
            throw new BadKeyException("clutch", "must be at most the egg load of " + eggs);
        }
    }

    /** The hosts that she has eggs for. */
    int broods() {
        return eggs / clutch;
    }

    /** Mean attacks in a day among that many large larvae: Holling's type II. */
    double attacks(double larvae) {
        return search * larvae / (1 + search * handling * larvae);
    }

    double recruits() {
        return femalesPerHost * fieldSurvival;
    }
}
