package org.borerfield.models.lifecycle;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.borerfield.field.Kind;

/** Whatever is the same for all insects on one day, worked out once. Arrays go by host, and end with bare ground. */
final class Day {
    /** Dormant larvae are charged their mortality once a week, so that on most dry days they cost nothing. */
    private static final int DORMANT_DAYS = 7;

    private static final double DIAPAUSE_TEMPERATURE = 28;

    final int number;
    final Stand stand;
    private final Site site;
    private final Odds[] odds;
    /** By borer: the chance that a large larva enters diapause, that a dormant one wakes, and that a moth lays. */
    final double[][] dormancy;

    final double[][] waking;
    final double[][] laying;
    private final double[][] settling;

    /** One kind's day. */
    static final class Odds {
        /** The share of the stage that the day completes. */
        final double[] rate;
        /** The chance of outliving the farmer's work. */
        final double[] farm;
        /** The chance of outliving that and natural causes, crowding apart. */
        final double[] survival;

        private Odds(int slots, IntToDoubleFunction rate, IntToDoubleFunction farm, IntToDoubleFunction natural) {
            this.rate = table(slots, rate);
            this.farm = table(slots, farm);
            this.survival = table(slots, host -> this.farm[host] * natural.applyAsDouble(host));
        }
    }

    Day(Site site, int number, Sprayer sprayer, Census census) {
        this.site = site;
        this.number = number;
        stand = new Stand(site, number);
        Community community = site.community();
        odds = new Odds[community.roster.kinds().size()];
        dormancy = new double[community.borers.size()][];
        waking = new double[dormancy.length][];
        laying = new double[dormancy.length][];
        settling = new double[dormancy.length][];
        Sprayer.Spared spared = sprayer.spray(number, stand, census);
        community.borers.forEach(borer -> borer(borer, spared));
        for (WaspSpecies wasp : community.wasps) {
            double life = wasp.biology.life();
            odds[wasp.adult.index()] =
                    new Odds(slots(), host -> 0, host -> spared.wasps[host], host -> life / (life + 1));
        }
    }

    private void borer(BorerSpecies borer, Sprayer.Spared spared) {
        Borer biology = borer.biology;
        double egg = rate(biology.egg().development());
        double larva = rate(biology.larva().development());
        double pupa = rate(biology.pupa().development());
        double smallShare = biology.larva().smallShare();
        IntToDoubleFunction left = host -> stand.left[host];
        IntToDoubleFunction largeLeft = host -> stand.left[host] * spared.large[host];
        IntToDoubleFunction largeSurvival = onPlants(host -> borer.largeDaily[host]);
        set(
                borer.eggMass,
                host -> egg,
                left,
                host -> stand.green[host] ? 1 - biology.egg().mortality() : 0);
        set(
                borer.small,
                onPlants(host -> larva * borer.on.get(host).speed() / smallShare),
                host -> stand.left[host] * spared.small[host],
                host -> stand.green[host] ? borer.smallDaily[host] : 0);
        set(
                borer.large,
                onPlants(host -> larva * borer.on.get(host).speed() / (1 - smallShare)),
                largeLeft,
                largeSurvival);
        for (WaspSpecies wasp : site.community().wasps) {
            double brood = rate(wasp.biology.development());
            set(borer.parasitised.get(wasp.index), host -> brood, largeLeft, largeSurvival);
        }
        double dormant = number % DORMANT_DAYS == 0
                ? StrictMath.pow(1 - biology.diapause().mortality(), DORMANT_DAYS)
                : 1;
        set(borer.dormant, host -> 0, left, host -> dormant);
        set(borer.pupa, host -> pupa, left, host -> 1 - biology.pupa().mortality());
        set(borer.moth, host -> 0, host -> 1, host -> 1 - biology.moth().mortality());

        double reference = biology.larva().development().rate(DIAPAUSE_TEMPERATURE);
        double wakes = Math.min(
                1, (reference > 0 ? larva / reference : 1) / biology.diapause().ending());
        settling[borer.index] = table(
                slots(),
                host -> stand.green[host] ? borer.on.get(host).survival().day3() : 0);
        dormancy[borer.index] =
                table(slots(), host -> stand.drying[host] * biology.diapause().entry());
        waking[borer.index] = table(slots(), host -> stand.waking[host] ? wakes : 0);
        laying[borer.index] = table(
                slots(),
                onPlants(host -> stand.attraction[host] * borer.on.get(host).preference()));
    }

    private int slots() {
        return site.hosts() + 1;
    }

    private IntToDoubleFunction onPlants(IntToDoubleFunction value) {
        return host -> host < site.hosts() ? value.applyAsDouble(host) : 0;
    }

    private double rate(Development development) {
        return development.daily(site.weather().min(number), site.weather().max(number));
    }

    private void set(Kind kind, IntToDoubleFunction rate, IntToDoubleFunction farm, IntToDoubleFunction natural) {
        odds[kind.index()] = new Odds(slots(), rate, farm, natural);
    }

    private static double[] table(int slots, IntToDoubleFunction value) {
        double[] table = new double[slots];
        Arrays.setAll(table, value);
        return table;
    }

    Odds odds(Kind kind) {
        return odds[kind.index()];
    }

    /** The development credited to an individual that enters a stage today. */
    double headStart(Kind kind, int host) {
        return Need.FIRST_DAY * odds(kind).rate[host];
    }

    /** Whether anything at all can happen to this borer's dormant larvae today. */
    boolean stirs(BorerSpecies borer) {
        return IntStream.range(0, site.hosts())
                .anyMatch(host -> waking[borer.index][host] > 0 || odds(borer.dormant).survival[host] < 1);
    }

    /** The chance that a hatchling which reaches a plant settles in it. */
    double establishment(BorerSpecies borer, int host) {
        return settling[borer.index][host];
    }

    /** The chance that a plant with that many large larvae holds a searching wasp. */
    double pull(WaspSpecies wasp, int host, double larvae) {
        double clean = stand.green[host] ? wasp.biology.cleanPlants() : 0;
        return wasp.preference[host] * (clean + (1 - clean) * Math.min(1, larvae));
    }

    /** Calls back with each release that is due today, and the parasitoid it sets free. */
    void releases(BiConsumer<Management.Release, WaspSpecies> release) {
        LocalDate date = site.keys().start().plusDays(number);
        for (Management.Release due : site.keys().management().releases()) {
            if (due.isDue(date)) {
                site.community().wasps.stream()
                        .filter(wasp -> wasp.name.equals(due.parasitoid()))
                        .forEach(wasp -> release.accept(due, wasp));
            }
        }
    }
}
