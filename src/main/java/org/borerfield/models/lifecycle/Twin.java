package org.borerfield.models.lifecycle;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.field.Kind;
import org.borerfield.io.RunFailedException;
import org.borerfield.meanfield.Trajectory;
import org.borerfield.models.seasons.KeepsSeasons;
import org.borerfield.models.seasons.SeasonRow;

/**
 * The mean-field twin: real-valued cohorts through the same stages, hosts, weather and calendar, with no space and no
 * chance. It is the exact limit of well-mixed individuals on an ever larger field.
 */
final class Twin implements Trajectory, KeepsSeasons, Census {
    private final Site site;
    private final Community community;
    private final Tally tally;
    private final Sprayer sprayer;
    private final SeasonBook book;
    /** The share of the cells under each host, and bare. */
    private final double[] cover;
    /** By kind, then host; adults have lists of their own below. */
    private final Cohorts[][] cohorts;
    /** By borer, then age in days. */
    private final double[][] moths;

    private final List<WaspCohorts> wasps;
    /** Those who enter a stage today, by kind and host. They wait for tomorrow, as individuals do. */
    private final double[][] entering;

    private int today;

    Twin(Site site, Tally tally) {
        this.site = site;
        this.tally = tally;
        community = site.community();
        sprayer = new Sprayer(site);
        book = new SeasonBook(site);
        double cells = (double) site.landscape().width() * site.landscape().height();
        cover = IntStream.rangeClosed(0, site.hosts())
                .mapToDouble(host -> site.plants(host) / cells)
                .toArray();
        cohorts = new Cohorts[community.roster.kinds().size()][];
        entering = new double[cohorts.length][site.hosts()];
        for (BorerSpecies borer : community.borers) {
            Stream.of(borer.eggMass, borer.small, borer.large, borer.dormant, borer.pupa)
                    .forEach(kind -> open(kind, borer.need));
            community.wasps.forEach(wasp -> open(borer.parasitised.get(wasp.index), wasp.need));
        }
        moths = community.borers.stream()
                .map(borer -> new double[borer.biology.moth().life()])
                .toArray(double[][]::new);
        wasps = community.wasps.stream()
                .map(wasp -> new WaspCohorts(wasp, site.hosts()))
                .toList();
        for (Site.Founders founders : site.founders(new Stand(site, 0))) {
            cohorts[founders.kind().index()][founders.host()].add(founders.number(), founders.progress());
        }
    }

    private void open(Kind kind, Need need) {
        cohorts[kind.index()] = Stream.generate(() -> new Cohorts(need))
                .limit(site.hosts() + 1L)
                .toArray(Cohorts[]::new);
    }

    @Override
    public double count(Kind kind, int host) {
        if (cohorts[kind.index()] != null) {
            return cohorts[kind.index()][host].total();
        }
        for (WaspSpecies wasp : community.wasps) {
            if (wasp.adult.index() == kind.index()) {
                return wasps.get(wasp.index).total(host);
            }
        }
        // Moths are not followed by host: they are spread as the cells are.
        return community.borers.stream()
                .filter(borer -> borer.moth.index() == kind.index())
                .mapToDouble(
                        borer -> cover[host] * Arrays.stream(moths[borer.index]).sum())
                .sum();
    }

    @Override
    public void advanceTo(double time) {
        while (today < time) {
            live(new Day(site, today, sprayer, this));
            today++;
            book.enter(
                    today,
                    this,
                    host -> Objects.requireNonNull(site.crop(host))
                            .loss(count(community.inStems(), host) / site.plants(host)));
        }
    }

    private void live(Day day) {
        MeanField felt = new MeanField(site, this);
        List<double[]> stings =
                wasps.stream().map(wasp -> wasp.live(day, felt, cover)).toList();
        community.borers.forEach(borer -> lay(borer, day));
        for (int i = 0; i < site.hosts(); i++) {
            int host = i;
            double[] stung = MeanField.stung(
                    stings.stream().mapToDouble(byHost -> byHost[host]).toArray(),
                    felt.attackable[host] * site.plants(host));
            community.borers.forEach(borer -> grow(borer, host, day, felt.outlivesCrowd[borer.index][host], stung));
        }
        for (Kind kind : community.roster.kinds()) {
            for (int host = 0; host < site.hosts() && cohorts[kind.index()] != null; host++) {
                cohorts[kind.index()][host].add(entering[kind.index()][host], day.headStart(kind, host));
                entering[kind.index()][host] = 0;
            }
        }
        day.releases((release, wasp) -> {
            double[] shares = site.releaseShares(release);
            for (int host = 0; host < shares.length; host++) {
                wasps.get(wasp.index).add(host, release.females() * shares[host]);
            }
        });
    }

    private void lay(BorerSpecies borer, Day day) {
        Borer.Moths biology = borer.biology.moth();
        double[] byAge = moths[borer.index];
        double laying = 0;
        for (int age = byAge.length - 1; age >= 0; age--) {
            double alive = byAge[age] * day.odds(borer.moth).survival[0];
            laying += age < biology.layingNights() ? alive * biology.females() : 0;
            byAge[age] = 0;
            if (age + 1 < byAge.length) {
                byAge[age + 1] = alive;
            }
        }
        double[] held = biology.flight().outcome(cover, day.laying[borer.index])[0];
        for (int host = 0; host < site.hosts(); host++) {
            enter(borer.eggMass, host, laying * biology.massesPerNight() * held[host]);
        }
    }

    private void grow(BorerSpecies borer, int host, Day day, double crowd, double[] stung) {
        Borer biology = borer.biology;
        double hatchlings =
                develop(borer.eggMass, host, day, 1) * biology.moth().eggsPerMass();
        enter(borer.small, host, hatchlings * biology.larva().fieldSurvival() * day.establishment(borer, host));
        enter(borer.large, host, develop(borer.small, host, day, crowd));

        double large = survivors(borer.large, host, day) * crowd;
        double unstung = 1;
        for (WaspSpecies wasp : community.wasps) {
            Kind parasitised = borer.parasitised.get(wasp.index);
            wasps.get(wasp.index).add(host, develop(parasitised, host, day, crowd) * wasp.biology.recruits());
            enter(parasitised, host, large * stung[wasp.index] * borer.suitability[wasp.index]);
            unstung -= stung[wasp.index] * borer.suitability[wasp.index];
        }
        double dormancy = day.dormancy[borer.index][host];
        unstung = Math.max(0, unstung);
        enter(borer.dormant, host, large * unstung * dormancy);
        enter(borer.pupa, host, develop(borer.large, host, day, crowd * unstung * (1 - dormancy)));

        double waking = day.waking[borer.index][host];
        enter(borer.pupa, host, survivors(borer.dormant, host, day) * waking);
        cohorts[borer.dormant.index()][host].thin(day.odds(borer.dormant).survival[host] * (1 - waking));
        moths[borer.index][0] += develop(borer.pupa, host, day, 1);
    }

    private double survivors(Kind kind, int host, Day day) {
        return count(kind, host) * day.odds(kind).survival[host];
    }

    /** The number that finish a stage today, of the share that survive it and stay in it. */
    private double develop(Kind kind, int host, Day day, double staying) {
        Day.Odds odds = day.odds(kind);
        return cohorts[kind.index()][host].develop(odds.survival[host] * staying, odds.rate[host]);
    }

    private void enter(Kind kind, int host, double number) {
        entering[kind.index()][host] += number;
    }

    @Override
    public double[] densities() {
        double[] densities = tally.densities(this);
        if (!Arrays.stream(densities).allMatch(Double::isFinite)) {
            throw new RunFailedException("the equations grow without bound by day " + today
                    + "; give the borers some crowding, or fewer eggs");
        }
        return densities;
    }

    @Override
    public List<SeasonRow> seasons() {
        return book.rows();
    }
}
