package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.borerfield.models.seasons.SeasonRow;
import org.junit.jupiter.api.Test;

/** The farmer's work and the crop's damage, on both sides, against values worked by hand. */
class FarmWorkTest {
    private static final String PEST = """
            pest: {variation: 0, hosts: {grass: {}, crop: {}}, stages: {
              egg: {form: egg, lives: leaf, development: {days: 1000}, hatching: {ballooning: 0.5}},
              leaf: {form: larva, lives: leaf, development: {days: 1000}},
              stem: {form: larva, lives: stem, development: {days: 1000}},
              soil: {form: pupa, lives: soil, development: {days: 1000}},
              moth: {form: adult, lives: air, flight: {distance: 3, landings: 1}, laying: {eggs: 10, females: 1, nights: 1}}}}""";
    private static final String STAGES = "parameters.species.pest.stages.";
    /** At 25 °C it gains 10 degree-days a day. */
    private static final String GROWTH =
            "potential_yield: 4, growth: {base: 15, upper: 30, emerges: 0, young_until: 100, stages: {"
                    + "early: {ends: 100, susceptibility: 1}, late: {ends: 200, susceptibility: 0.25}}}";

    private static Cage stocked(Cage cage) {
        return cage.put("pest", "egg", 10_000)
                .put("pest", "leaf", 10_000)
                .put("pest", "stem", 10_000)
                .put("pest", "soil", 10_000);
    }

    @Test
    void aSprayReachesEachStageByWhereItLives() {
        stocked(Cage.of(
                                PEST,
                                "management.sprays=[{crop_ages: [3], kills: {leaf: 0.9, stem: 0.2, soil: 0.5, air: 0.6, eggs: 0.1}}]",
                                STAGES + "moth.laying.females=0")
                        .crop("03-01"))
                .put("pest", "moth", 10_000)
                .expect(3, "pest", "leaf", 10_000)
                .expect(9, "pest", "leaf", 1000)
                .expect(9, "pest", "stem", 8000)
                .expect(9, "pest", "egg", 9000)
                .expect(9, "pest", "soil", 10_000)
                .expect(9, "pest", "moth", 4000);
    }

    @Test
    void aResidueKillsHalfAsManyAfterEachHalfLife() {
        Cage.of(PEST, "management.sprays=[{dates: [2001-01-03], kills_small: 0.8, half_life: 1}]")
                .crop("03-01")
                .put("pest", "leaf", 50_000)
                .expect(5, "pest", "leaf", 50_000 * 0.2 * 0.6 * 0.8);
    }

    @Test
    void aThresholdSpraysAfterItsIntervalAndIsCounted() {
        Cage cage = Cage.of(PEST, "management.sprays=[{threshold: 0.3, interval: 5, kills: {leaf: 0.5}}]")
                .crop("01-29")
                .put("pest", "leaf", 20_000);
        cage.expect(2, "pest", "leaf", 10_000)
                .expect(6, "pest", "leaf", 10_000)
                .expect(7, "pest", "leaf", 5000)
                .expect(25, "pest", "leaf", 2500);
        assertThat(cage.solvedSeason().harvest().sprays()).isEqualTo(3);
        assertThat(cage.countedSeason().harvest().spraysByThreshold()).isEqualTo(3);
    }

    /** The mean is 0.5 and the threshold 0.9. Two plants hold two larvae or more with 1 - 2/e, and the scout comes 100 times. */
    @Test
    void aScoutsSmallSampleCallsForSpraysThatTheTrueMeanWouldNot() {
        Cage cage = Cage.of(
                        PEST,
                        "duration=300",
                        "management.sprays=[{threshold: 0.9, interval: 1, sample: {plants: 2, every: 2}, kills: {leaf: 0}}]")
                .crop("10-01", "emerges: 0, young_until: 100, dries_from: 201")
                .put("pest", "leaf", 5000);
        Cage.assertNear(cage.countedSeason().harvest().sprays(), 100 * (1 - 2 / Math.E), 1, "sprays");
        assertThat(cage.solvedSeason().harvest().sprays()).isZero();
        assertThat(cage.study().twins().cautions(cage.equations().seasons()))
                .singleElement()
                .asString()
                .contains("threshold", "never reached");
        assertThat(cage.study().twins().cautions(List.of(cage.countedSeason()))).isEmpty();
    }

    @Test
    void harvestAndStubbleRemovalSpareTheSoil() {
        stocked(Cage.of(PEST, "management.stubble_removal={after_harvest: 4, share: 0.75}")
                        .crop("01-11")
                        .with("parameters.hosts.crop.crop.stubble=0.4"))
                .expect(10, "pest", "stem", 10_000)
                .expect(11, "pest", "stem", 4000)
                .expect(11, "pest", "leaf", 0)
                .expect(11, "pest", "egg", 0)
                .expect(14, "pest", "stem", 4000)
                .expect(15, "pest", "stem", 1000)
                .expect(15, "pest", "soil", 10_000);
    }

    /** Four days after the cut, 6 of its 10 days of regrowth are left. */
    @Test
    void cuttingGrassKillsItsShareAndDetersMothsUntilItRegrows() {
        Cage.of(PEST, "management.clearings=[{host: grass, day: 01-03, share: 0.8, regrowth: 10}]")
                .put("pest", "stem", 10_000)
                .put("pest", "moth", 10_000, "date: 2001-01-06")
                .expect(2, "pest", "stem", 10_000)
                .expect(3, "pest", "stem", 2000)
                .expect(7, "pest", "egg", 10_000 * (1 - 0.8 * 0.6));
    }

    @Test
    void anIntercropRepelsMothsOrKillsBallooningHatchlings() {
        Cage cage = Cage.of(PEST, STAGES + "egg.development={days: 1}")
                .crop("03-01")
                .put("pest", "moth", 10_000);
        cage.with("management.intercrop={repels: 0.7}").expect(2, "pest", "egg", 3000);
        cage.with("management.intercrop={kills_hatchlings: 0.6}")
                .expect(2, "pest", "egg", 10_000)
                .expect(3, "pest", "leaf", 100_000 * (1 - 0.5 * 0.6));
    }

    @Test
    void aCropAttractsLessAsItAges() {
        Cage.of(PEST)
                .crop("03-01", "emerges: 3, young_until: 5, dries_from: 15")
                .put("pest", "moth", 10_000, "from: 01-01, to: 01-01")
                .expect(5, "pest", "egg", 0);
        Cage.of(PEST)
                .crop("03-01", "emerges: 3, young_until: 5, dries_from: 15")
                .put("pest", "moth", 10_000, "date: 2001-01-09")
                .expect(10, "pest", "egg", 6000);
    }

    /** Larvae are Poisson with a mean of 2, and a plant with 4 or more loses all. */
    @Test
    void withoutGrowthStagesTheLarvaeAtHarvestDecideTheLoss() {
        Cage cage = Cage.of(PEST)
                .crop("01-21")
                .with("parameters.hosts.crop.crop.loss_per_borer=0.25")
                .put("pest", "stem", 20_000);
        assertThat(cage.solvedSeason().yieldLoss()).isCloseTo(0.5, within(1e-12));
        assertThat(cage.countedSeason().yieldLoss())
                .isCloseTo(1 - Math.exp(-2) * (1 + 0.75 * 2 + 0.5 * 2 + 0.25 * 4 / 3), within(0.008));
        assertThat(cage.with("agents.mixing=well-mixed").countedSeason().yieldLoss())
                .isCloseTo(0.5, within(1e-12));
        assertThat(cage.study().twins().cautions()).anyMatch(caution -> caution.contains("present on harvest day"));
        assertThat(cage.countedSeason().harvest().infested()).isCloseTo(1 - Math.exp(-2), within(0.016));
        assertThat(cage.solvedSeason().harvest().infested()).isCloseTo(1 - Math.exp(-2), within(1e-9));
    }

    /** A larva eats three quarters of its food in the stem, over 15 days: 9 in the early stage, and 6 in the late. */
    @Test
    void damageAccumulatesBySizeAndTheCropsStage() {
        Cage cage = Cage.of(
                        PEST,
                        STAGES + "stem.development={days: 15}",
                        STAGES + "stem.size=3",
                        "parameters.species.pest.damage=2")
                .crop("01-29", GROWTH)
                .put("pest", "stem", 20_000);
        double each = 2 * 0.75 * (9 + 6 * 0.25) / 15;
        assertThat(cage.solvedSeason().yieldLoss()).isCloseTo(1 - Math.pow(0.9, 2 * each), within(1e-9));
        assertThat(cage.solvedSeason().harvest().tonnes()).isCloseTo(4 * Math.pow(0.9, 2 * each), within(1e-9));
        assertThat(cage.with("agents.mixing=well-mixed").countedSeason().yieldLoss())
                .isCloseTo(1 - Math.pow(0.9, 2 * each), within(1e-9));
        // Over a Poisson number of larvae, the mean of x to that number is exp(-2 (1 - x)).
        assertThat(cage.countedSeason().yieldLoss())
                .isCloseTo(1 - Math.exp(-2 * (1 - Math.pow(0.9, each))), within(0.002));
    }

    @Test
    void killingALarvaNeverGivesGrainBack() {
        Cage cage = Cage.of(PEST, STAGES + "stem.development={days: 40}")
                .crop("01-29", GROWTH)
                .put("pest", "stem", 20_000);
        Cage sprayed = cage.with("management.sprays=[{crop_ages: [21], kills: {stem: 1}}]")
                .expect(22, "pest", "stem", 0);
        assertThat(sprayed.countedSeason().yieldLoss())
                .isPositive()
                .isEqualTo(cage.countedSeason().yieldLoss());
    }

    /** Two larvae a plant each strike with 0.02 on 9 days. Larvae on leaves strike nothing. */
    @Test
    void larvaeInYoungStemsCauseDeadHearts() {
        Cage cage = Cage.of(PEST)
                .crop("01-29", GROWTH.replace("susceptibility: 1", "dead_heart: 0.02"))
                .with("parameters.hosts.crop.crop.loss_per_borer=0")
                .put("pest", "stem", 20_000)
                .put("pest", "leaf", 5000);
        assertThat(cage.solvedSeason().harvest().deadHearts())
                .isCloseTo(1 - Math.exp(-2 * 0.18), within(1e-9))
                .isCloseTo(cage.solvedSeason().yieldLoss(), within(1e-12));
        Cage.assertNear(
                10_000 * cage.countedSeason().yieldLoss(),
                10_000 * (1 - Math.exp(-2 * (1 - Math.pow(0.98, 9)))),
                1,
                "dead hearts");
    }

    @Test
    void eachFieldHasItsOwnSowingManagementAndResults() {
        Cage cage = Cage.of(PEST, """
                        fields={
                          west: {x: 0, y: 0, width: 30, height: 100, zone: both, management: {sprays: [{crop_ages: [1], kills: {stem: 1}}]}},
                          east: {x: 70, y: 0, width: 30, height: 100, zone: both, sowing_delay: 5}}""").crop("01-21").put("pest", "stem", 10_000).expect(10, "pest", "stem", 7000);
        Map<String, SeasonRow> rows =
                cage.equations().zones().stream().collect(Collectors.toMap(SeasonRow::zone, row -> row));
        assertThat(rows.get("west").density()).isCloseTo(5, within(1e-9));
        assertThat(rows.get("east").density()).isCloseTo(100, within(1e-9));
        assertThat(rows.get("both").harvest().sprays()).isEqualTo(0.5);
        assertThat(cage.solvedSeason().harvest().sprays()).isEqualTo(0.3);
        assertThat(cage.site().habitats())
                .extracting(habitat ->
                        cage.site().vegetation().state(habitat.index(), 10).age())
                .containsExactly(10, 10, 5);
    }
}
