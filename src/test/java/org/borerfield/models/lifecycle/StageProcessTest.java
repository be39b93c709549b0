package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.borerfield.Studies;
import org.borerfield.field.Cause;
import org.borerfield.field.Field;
import org.borerfield.field.Kind;
import org.borerfield.field.Ledger;
import org.borerfield.field.Workers;
import org.borerfield.models.Series;
import org.borerfield.models.lifecycle.biology.Community;
import org.borerfield.run.Replicates;
import org.borerfield.run.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Development, deaths, diapause, laying and movement, on both sides, against values worked by hand. */
class StageProcessTest {
    private static final String EGGS = """
            pest: {variation: 0, hosts: {grass: {establishment: 0.8}, crop: {establishment: 0.8}}, stages: {
              egg: {form: egg, lives: leaf, development: {days: 2}, hatching: {survival: 0.5, ballooning: 0.6, distance: 4}},
              larva: {form: larva, lives: leaf, development: {days: 1000}},
              moth: {form: adult, lives: air, development: {days: 5}, flight: {distance: 3, landings: 3},
                     laying: {eggs: 120, females: 0.5, nights: 3, masses_per_night: 2}}}}""";
    private static final String DIAPAUSE = """
            pest: {variation: 0, hosts: {grass: {}, crop: {}}, stages: {
              larva: {form: larva, lives: stem, development: {days: 1000}, next: adult, switches: {resting: {rate: 0.2, when: drying}}},
              resting: {form: larva, lives: stem, dormant: true, switches: {adult: {rate: 0.25, when: wet}}},
              adult: {form: adult, lives: air}}}""";
    private static final String STAGES = "parameters.species.pest.stages.";
    private static final String CENTRE = "date: 2001-01-01, at: {x: 50, y: 50}";

    @Test
    void aStageLastsItsDegreeDaysAndItsHostSlowsIt() {
        Cage cage = Cage.of(Cage.larva("leaf", ""), STAGES + "larva.development={threshold: 15, degree_days: 100}")
                .put("pest", "larva", 1000);
        cage.expect(10, "pest", "adult", 0).expect(11, "pest", "adult", 1000);
        cage.with("parameters.species.pest.hosts.grass.speed=0.5")
                .expect(20, "pest", "adult", 0)
                .expect(21, "pest", "adult", 1000);
    }

    /** With a coefficient of 0.2 the triangle's half-width is 0.49. After 8.5 days of 10, (1 - 0.15 / 0.49)² / 2 are done. */
    @Test
    void stageLengthsVaryInATriangle() {
        Cage.of(Cage.larva("leaf", "variation: 0.2"), STAGES + "larva.development={days: 10}")
                .put("pest", "larva", 20_000)
                .expect(9, "pest", "adult", 20_000 * Math.pow(1 - 0.15 / (0.2 * Math.sqrt(6)), 2) / 2)
                .expect(12, "pest", "adult", 20_000 * (1 - Math.pow(1 - 0.15 / (0.2 * Math.sqrt(6)), 2) / 2));
    }

    @Test
    void risksMultiplyAndEachDeathHasItsCause() {
        Cage cage = Cage.of(
                        Cage.larva("leaf", "mortality: 0.1, mortality_on: {grass: 0.2}"),
                        "parameters.species.pest.hosts.grass.mortality=0.25",
                        "parameters.species.pest.temperature_mortality={table: {celsius: [20, 30], values: [0, 0.6]}}")
                .put("pest", "larva", 40_000)
                .expect(2, "pest", "larva", 40_000 * 0.9 * 0.8 * 0.75 * 0.7);
        Ledger ledger = cage.field(2).ledger();
        Cage.assertNear((double) ledger.died(cage.kind("pest", "larva"), Cause.HEAT_OR_COLD), 40_000 * 0.3, 1, "heat");
        Cage.assertNear(
                (double) ledger.died(cage.kind("pest", "larva"), Cause.NATURAL_CAUSES),
                40_000 * 0.7 * 0.46,
                1,
                "natural");
    }

    /** Of a day from 20 to 40 °C, two moments in eight lie above 37 °C. */
    @Test
    void aHotAfternoonKillsAlthoughTheMeanIsMild() {
        Cage.of(
                        Cage.larva("leaf", "temperature_mortality: {table: {celsius: [36, 37], values: [0, 0.8]}}"),
                        Cage.weather(20, 40, 150))
                .put("pest", "larva", 10_000)
                .expect(2, "pest", "larva", 8000);
    }

    @Test
    void aHostThatASpeciesDoesNotNameIsNotUsed() {
        Cage cage = Cage.of(
                        EGGS,
                        "landscape={pattern: uniform, hosts: [grass, other]}",
                        "initial.pest=1",
                        STAGES + "larva.wandering=1")
                .put("pest", "moth", 2000);
        assertThat(cage.field(8).total(cage.kind("pest", "larva"), 0)).isGreaterThan(5000);
        assertThat(cage.field(8).total(cage.kind("pest", "larva"), 1)).isZero();
        assertThat(cage.field(8).total(cage.kind("pest", "egg"), 1)).isZero();
    }

    /** Eleven on a plant: each has ten others, so the rate is 0.5 × 10 / 20. The equations feel the mean of 11. */
    @Test
    void crowdingComesFromTheOthersOnThePlant() {
        Cage cage = Cage.of(
                        Cage.larva("leaf", ""),
                        "parameters.species.pest.crowding=0.5",
                        "parameters.species.pest.hosts={grass: {capacity: 20}}")
                .put("pest", "larva", 110_000);
        double expected = 0;
        for (float larvae : cage.map(1, "pest", "larva")) {
            expected += larvae / (1 + 0.5 * (larvae - 1) / 20);
        }
        Cage.assertNear(110_000.0 - cage.counted(2, "pest", "larva"), 110_000 - expected, 1, "deaths");
        cage.with("agents.mixing=well-mixed").expect(2, "pest", "larva", 110_000 / (1 + 0.5 * 11 / 20));
    }

    @Test
    void aRivalCrowdsByItsEffect() {
        Cage.of(
                        Cage.larva("leaf", "") + ", " + Cage.larva("stem", "").replace("pest", "rival"),
                        "agents.mixing=well-mixed",
                        "parameters.species.pest.crowding=0.5",
                        "parameters.species.pest.hosts={grass: {capacity: 10}}",
                        "parameters.species.rival.hosts.grass.effect_on_rival=3")
                .put("pest", "larva", 20_000)
                .put("rival", "larva", 10_000)
                .expect(2, "pest", "larva", 20_000 / (1 + 0.5 * (2 + 3 * 1) / 10))
                .expect(2, "rival", "larva", 10_000);
    }

    @Test
    void cannibalsEatThoseThatAreNoLarger() {
        Cage cage = Cage.of("""
                        pest: {hosts: {grass: {}}, stages: {
                          small: {form: larva, lives: leaf, development: {days: 1000}, size: 1, cannibalism: 0.1},
                          large: {form: larva, lives: leaf, development: {days: 1000}, size: 5, cannibalism: 0.3},
                          adult: {form: adult, lives: air}}}""").put("pest", "small", 30_000).put("pest", "large", 10_000);
        cage.with("agents.mixing=well-mixed")
                .expect(2, "pest", "small", 30_000 / (1 + 0.1 * 3 + 0.3))
                .expect(2, "pest", "large", 10_000 / 1.3);
        float[] small = cage.map(1, "pest", "small");
        float[] large = cage.map(1, "pest", "large");
        double eaten = IntStream.range(0, small.length)
                .mapToDouble(i -> small[i] == 0 ? 0 : small[i] * (1 - 1 / (1 + 0.1 * (small[i] - 1) + 0.3 * large[i])))
                .sum();
        Cage.assertNear(
                (double) cage.field(2).ledger().died(cage.kind("pest", "small"), Cause.CANNIBALISM), eaten, 1, "eaten");
    }

    @Test
    void larvaeEnterDiapauseInDryingStemsAndWaitForRain() {
        Cage dry = Cage.of(DIAPAUSE, Cage.weather(25, 25, 10), "parameters.hosts.grass.drying=0.5")
                .put("pest", "larva", 20_000);
        dry.expect(4, "pest", "resting", 20_000 * (1 - 0.9 * 0.9 * 0.9)).expect(4, "pest", "adult", 0);
        Cage wet = Cage.of(DIAPAUSE, "parameters.hosts.grass.drying=0.5")
                .put("pest", "larva", 1000)
                .put("pest", "resting", 20_000);
        wet.expect(3, "pest", "larva", 1000).expect(3, "pest", "adult", 20_000 * (1 - 0.75 * 0.75));
        wet.with(STAGES + "resting.switches.adult={rate: 0.25, when: wet, rain: 60, rain_days: 10}")
                .expect(3, "pest", "adult", 0);
        wet.with(STAGES + "resting.switches.adult={rate: 0.25, when: wet, rain: 60, rain_days: 20}")
                .expect(2, "pest", "adult", 5000);
    }

    @Test
    void aRipeCropSendsLarvaeIntoDiapauseAndHoldsThemThroughRain() {
        Cage.of(DIAPAUSE)
                .crop("01-21", "emerges: 0, young_until: 1, dries_from: 5")
                .put("pest", "larva", 20_000)
                .expect(5, "pest", "resting", 0)
                .expect(7, "pest", "resting", 20_000 * (1 - 0.8 * 0.8))
                .expect(20, "pest", "adult", 0)
                .expect(21, "pest", "adult", 20_000 * (1 - Math.pow(0.8, 15)) * 0.25);
    }

    @Test
    void matureStemsStartDiapauseBeforeTheyDry() {
        Cage.of(DIAPAUSE, STAGES + "larva.switches.resting.when=mature", Cage.weather(25, 25, 10))
                .crop(
                        "03-01",
                        "growth: {base: 15, upper: 30, emerges: 0, young_until: 10, stages: {young: {ends: 50}, old: {ends: 500, mature: true}}}")
                .put("pest", "larva", 20_000)
                .expect(5, "pest", "resting", 0)
                .expect(6, "pest", "resting", 4000);
    }

    @Test
    void dormantLarvaeDieAtTheirRateOverAWeek() {
        Cage.of(DIAPAUSE, Cage.weather(25, 25, 10), STAGES + "resting.mortality=0.05")
                .put("pest", "resting", 20_000)
                .expect(15, "pest", "resting", 20_000 * Math.pow(0.95, 14));
    }

    /** Half the ground is bare and half of the landings on plants hold her, so three landings find a plant with 1 - 0.75³. */
    @Test
    void femalesLayOnTheirNightsWhereTheirSearchSucceeds() {
        Cage cage = Cage.of(
                        EGGS,
                        "landscape={pattern: uniform, hosts: [grass, none]}",
                        "parameters.species.pest.hosts.grass.preference=0.5",
                        STAGES + "egg.development={days: 100}",
                        STAGES + "moth.mortality=0.2")
                .put("pest", "moth", 10_000);
        double found = 1 - Math.pow(0.75, 3);
        double masses = 5000 * 2 * found * (0.8 + 0.64 + 0.512);
        cage.expect(2, "pest", "egg", 5000 * 0.8 * 2 * found, 2)
                .expect(5, "pest", "moth", 10_000 * Math.pow(0.8, 4))
                .expect(6, "pest", "egg", masses, 4)
                .expect(6, "pest", "moth", 0);
        assertThat(cage.field(6).survey().totalByHost(cage.kind("pest", "egg"), Community.LOAD)[0])
                .isEqualTo(20.0 * cage.counted(6, "pest", "egg"));
    }

    /** Eggs are fixed when they are laid: at 25 °C the curve gives half of the 240. */
    @Test
    void temperatureSetsTheEggsInAMass() {
        Cage.of(EGGS, STAGES + "moth.laying.eggs={table: {celsius: [20, 30], values: [0, 240]}}")
                .put("pest", "moth", 1000)
                .expect(4, "pest", "larva", 500 * 2 * 20 * 0.5 * 0.8, 16);
    }

    /** She senses up to three places. Half are grass, which always lures her; the others lure with 0.2. */
    @Test
    void aMothThatSensesAtADistanceLandsWhereTheLureIs() {
        Cage cage = Cage.of(
                        EGGS,
                        "landscape={pattern: uniform, hosts: [grass, other]}",
                        "parameters.species.pest.hosts={grass: {lure: 5}, other: {lure: 1}}",
                        STAGES + "moth.flight={distance: 5, landings: 1, senses: 3}")
                .put("pest", "moth", 20_000);
        double onGrass = 0.5 * (1 + 0.4 + 0.4 * 0.4);
        Cage.assertNear(
                (double) cage.field(2).total(cage.kind("pest", "egg"), 0), 20_000 * onGrass, 2, "masses on grass");
        double[] larvae = cage.with(STAGES + "egg.hatching={}")
                .equations()
                .values(cage.study().twins().series().indexOf(new Series("pest", "grass", "")));
        assertThat(larvae[4] * 5000).isCloseTo(20_000 * onGrass * 20, within(1e-6));
    }

    /** An exponential hop with a mean of 4 m has a mean square of 32; rounding to cells adds 1/3. */
    @Test
    void hatchlingsBalloonTheirDistanceAndSettleByTheirHost() {
        Cage cage = Cage.of(EGGS).put("pest", "egg", 5000, CENTRE).expect(3, "pest", "larva", 5000 * 20 * 0.5 * 0.8);
        assertThat(cage.scatter(3, "pest", "larva", 50, 50)[2]).isCloseTo(0.6 * (32 + 1 / 3.0), withinPercentage(7));
    }

    @Test
    void wanderersCrawlToTheNineCellsRoundThem() {
        Cage cage = Cage.of(Cage.larva("leaf", "wandering: 0.45")).put("pest", "larva", 20_000, CENTRE);
        float[] map = cage.map(2, "pest", "larva");
        Cage.assertNear(map[50 * 100 + 50], 20_000 * (0.55 + 0.05), 1, "stayed");
        for (int offset : new int[] {-101, -100, -99, -1, 1, 99, 100, 101}) {
            Cage.assertNear(map[50 * 100 + 50 + offset], 20_000 * 0.05, 1, "crawled");
        }
    }

    @Test
    void arrivalsComeByAreaInTheirPartOfEachYear() {
        Cage.of(
                        Cage.larva("leaf", ""),
                        "arrivals.migrants={population: pest, stage: adult, per_hectare: 300, from: 12-20, to: 01-04}")
                .expect(30, "pest", "adult", 1200);
    }

    /** The degree-day lines miss the table of Khadioli et al. 2014 by up to 6.2%, so the bound is 8%. Chance adds under 0.7%. */
    @ParameterizedTest
    @CsvSource({
        "18,13.8,82.0,21.4",
        "20,11.4,59.4,16.6",
        "25,6.4,32.8,9.3",
        "30,4.9,21.9,7.0",
        "32,4.4,24.2,6.8",
        "35,4.8,28.3,7.7"
    })
    void stagesLastAsLongAsInTheLaboratory(double celsius, double egg, double larva, double pupa) {
        assertThat(meanLength(celsius, "egg mass", "egg mass")).isCloseTo(egg, withinPercentage(8));
        assertThat(meanLength(celsius, "small larva", "large larva")).isCloseTo(larva, withinPercentage(8));
        assertThat(meanLength(celsius, "pupa", "pupa")).isCloseTo(pupa, withinPercentage(8));
    }

    /** The days that individuals which cannot die spend from entering the first stage until they leave the last. */
    private static double meanLength(double celsius, String first, String last) {
        String borer = "parameters.borers.partellus.";
        Study study = Studies.coast(
                Cage.weather(celsius, celsius, 400),
                "field.width=10",
                "field.height=10",
                "landscape={hosts: [wild-sorghum]}",
                "initial={}",
                "management.releases=[]",
                "arrivals.start={population: partellus, stage: " + first + ", number: 1000, date: 1992-01-01}",
                borer + "egg.mortality=0",
                borer + "pupa.mortality=0",
                borer + "larva.crowding=0",
                borer + "moth.eggs=0",
                borer + "hosts.wild-sorghum.survival={day3: 1, day10: 1, day21: 1}",
                borer + "moth.females=0");
        Field field = new Replicates(study).start(1, new Workers(1));
        List<Kind> kinds = field.ecology().roster().kinds().stream()
                .filter(kind -> kind.species().equals("partellus")
                        && List.of(first, last).contains(kind.stage()))
                .toList();
        double days = 0;
        do {
            field.step();
            days += kinds.stream().mapToLong(field::total).sum() / 1000.0;
        } while (kinds.stream().anyMatch(kind -> field.total(kind) > 0));
        return days;
    }
}
