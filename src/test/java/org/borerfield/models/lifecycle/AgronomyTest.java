package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.borerfield.Studies;
import org.borerfield.field.Field;
import org.borerfield.field.Grid;
import org.borerfield.field.Workers;
import org.borerfield.models.seasons.KeepsSeasons;
import org.borerfield.models.seasons.SeasonRow;
import org.borerfield.run.Replicates;
import org.borerfield.run.Results;
import org.borerfield.run.Run;
import org.borerfield.run.Source;
import org.borerfield.run.Study;
import org.borerfield.run.Verdict;
import org.junit.jupiter.api.Test;

/**
 * A sceptical agronomist's questions of the bundled species: change one thing, and see that the answer moves the right
 * way. Individuals are used throughout. The runs are seeded, and on thousands of plants.
 */
class AgronomyTest {
    private static final String PARTELLUS = "parameters.borers.partellus.";

    /** The long rains of 1992 on 25,600 plants of the coast, with no release. */
    private static Study season(String... assignments) {
        return Studies.coast(Stream.concat(
                        Stream.of(
                                "field.width=80",
                                "field.height=80",
                                "landscape.size=8",
                                "start=1992-02-15",
                                "duration=220",
                                "management.releases=[]"),
                        Stream.of(assignments))
                .toArray(String[]::new));
    }

    private static Field run(Study study) {
        Field field = new Replicates(study).start(1, new Workers(1));
        while (field.time() < study.scenario().settings().duration()) {
            field.step();
        }
        return field;
    }

    private static List<SeasonRow> rows(Study study, String population) {
        return KeepsSeasons.of(run(study).ecology()).stream()
                .filter(row -> row.population().equals(population))
                .toList();
    }

    private static double loss(String... assignments) {
        return rows(season(assignments), "partellus").get(0).yieldLoss();
    }

    @Test
    void anEarlySpraySavesGrainAndNeitherALateSprayNorALateHarvestDoes() {
        double unsprayed = loss();
        String kills = "], kills_small: 0.9, kills_large: 0.9, kills_wasps: 0.9}]";
        double early = 1 - loss("management.sprays=[{crop_ages: [28" + kills) / unsprayed;
        double ripe = 1 - loss("management.sprays=[{crop_ages: [105" + kills) / unsprayed;
        double late = 1 - loss("calendar.seasons.lr.harvest=09-14") / unsprayed;
        assertThat(early).isGreaterThan(0.15);
        assertThat(ripe).isCloseTo(0, within(0.005));
        assertThat(late).isCloseTo(0, within(0.005));
    }

    /** Seshu Reddy and Sum: the injury levels are 3.2 and 3.9 hatchlings a plant at 20 and 40 days, and 60 days does no significant harm. */
    @Test
    void anEarlierInfestationCostsMore() {
        double[] loss = IntStream.of(20, 40, 60)
                .mapToDouble(age -> loss(
                        "landscape.hosts=[maize]",
                        "field.width=30",
                        "field.height=30",
                        "initial={}",
                        PARTELLUS + "moth.eggs=0",
                        "arrivals.infest={population: partellus, stage: small larva, per_hectare: 140000, date: "
                                + LocalDate.of(1992, 4, 6).plusDays(age) + "}"))
                .toArray();
        assertThat(loss[1] / loss[0]).isBetween(0.6, 0.95);
        assertThat(loss[2] / loss[0]).isLessThan(0.25);
    }

    @Test
    void wellMixedTheTwoSidesAgreeOnYieldLoss() {
        Results results = Run.toEnd(season(
                "agents.mixing=well-mixed",
                "replicates=6",
                "field.width=120",
                "field.height=120",
                "duration=170",
                "initial={partellus: 0.8}"));
        assertThat(results.seasonVerdicts()).singleElement().satisfies(verdict -> {
            assertThat(verdict.population()).isEqualTo("yield loss");
            assertThat(verdict.outcome()).isEqualTo(Verdict.Outcome.AGREE);
        });
    }

    @Test
    void tenDegreesOfWarmingLeaveUnderAQuarterOfTheBorers() {
        ToDoubleFunction<Study> larvae = study -> rows(study, "partellus").stream()
                .mapToDouble(SeasonRow::density)
                .average()
                .orElseThrow();
        Study usual = season("duration=350", "field.width=40", "field.height=40");
        Study hot = usual.with("weather.warming", 10);
        assertThat(larvae.applyAsDouble(hot)).isLessThan(larvae.applyAsDouble(usual) / 4);
        assertThat(hot.twins().cautions())
                .anyMatch(caution -> caution.contains("outside the range studied for partellus (18 to 35 °C)"));
        assertThat(usual.twins().cautions()).noneMatch(caution -> caution.contains("outside the range"));
    }

    @Test
    void fuscaPersistsAtKitaleByDiapause() {
        Study kitale = Studies.of(Path.of("configs/kitale.yaml"), "field.width=50", "field.height=50");
        assertThat(rows(kitale, "fusca"))
                .hasSize(10)
                .allSatisfy(row -> assertThat(row.density()).isBetween(10.0, 999.0));
        assertThat(rows(kitale.with("parameters.borers.fusca.diapause.entry", 0), "fusca")
                        .get(9)
                        .density())
                .isLessThan(1);
    }

    /** The negative binomial's k by moments, on the maize, with its mean. */
    private static double[] clumping(Study study) {
        Field field = run(study);
        float[] map = field.survey().map(field.ecology().scouted().get("partellus"));
        Grid grid = field.grid();
        SummaryStatistics counts = new SummaryStatistics();
        grid.forEachPlant(0, cell -> counts.addValue(map[grid.y(cell) * grid.width() + grid.x(cell)]));
        return new double[] {
            counts.getMean(), counts.getMean() * counts.getMean() / (counts.getVariance() - counts.getMean())
        };
    }

    @Test
    void larvaeAreClumpedByTheirEggMasses() {
        double[] usual = clumping(season("duration=121", "initial={partellus: 0.4}"));
        double[] sparse = clumping(season(
                "duration=121",
                "landscape.hosts=[maize]",
                "initial={}",
                "arrivals.moths={population: partellus, per_hectare: 60}",
                "field.width=50",
                "field.height=50"));
        double[] scattered = clumping(
                season("duration=121", PARTELLUS + "larva.ballooning=1", PARTELLUS + "larva.ballooning_distance=10"));
        for (double[] meanAndK : List.of(usual, sparse)) {
            assertThat(meanAndK[0]).isBetween(1.0, 4.0);
            assertThat(meanAndK[1]).isBetween(0.5, 3.0);
        }
        assertThat(1 / scattered[1]).isLessThan(0.1);
    }

    @Test
    void aPreferredBorderCutsTheLarvaeOnlyIfTheyDieOnIt() {
        ToDoubleFunction<String[]> larvae = changes -> Run.toEnd(season(Stream.concat(
                                Stream.of(
                                        "replicates=4",
                                        "duration=170",
                                        "field={width: 32, height: 32, edges: open}",
                                        "surroundings={hosts: [wild-sorghum, none], patch: 2, width: 25}",
                                        "initial={partellus: 0.8}",
                                        "landscape={hosts: [maize], border: {host: napier, width: 2}}"),
                                Stream.of(changes))
                        .toArray(String[]::new)))
                .seasons()
                .mean(Source.AGENTS, "1992lr", "partellus", SeasonRow::density);
        double none = larvae.applyAsDouble(new String[] {"landscape.border.host=none"});
        double lethal = larvae.applyAsDouble(new String[0]);
        double kind = larvae.applyAsDouble(new String[] {
            PARTELLUS
                    + "hosts.napier={preference: 1, lure: 2.4, speed: 1, capacity: 100, effect_on_rival: 1, survival: {day3: 0.9, day10: 0.85, day21: 0.8}}"
        });
        assertThat(lethal).isLessThan(0.92 * none);
        assertThat(kind).isGreaterThan(0.97 * none);
    }

    @Test
    void fallArmywormCostsYieldAndItsEggParasitoidTakesEggs() {
        List<SeasonRow> rows = KeepsSeasons.of(run(Studies.of(
                        Path.of("configs/fall-armyworm.yaml"), "duration=160", "field.width=60", "field.height=60"))
                .ecology());
        assertThat(rows).extracting(SeasonRow::population).containsExactly("frugiperda", "remus");
        assertThat(rows.get(0).yieldLoss()).isBetween(0.03, 0.5);
        assertThat(rows.get(1).parasitism()).isBetween(0.02, 0.9);
    }

    @Test
    void aSmallOrLeakyFieldGetsACaution() {
        assertThat(season("field.width=20", "field.height=20").twins().cautions())
                .anyMatch(caution -> caution.contains("too small to stand alone"));
        assertThat(season("field.edges=absorb").twins().cautions())
                .anyMatch(caution -> caution.contains("too small for absorbing edges"));
        assertThat(season("evidence=null").twins().cautions())
                .singleElement()
                .asString()
                .contains("Most values are assumed", "orichalcociliellus");
    }
}
