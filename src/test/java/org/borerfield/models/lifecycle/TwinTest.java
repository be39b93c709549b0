package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.borerfield.Studies;
import org.borerfield.models.Series;
import org.borerfield.run.Course;
import org.borerfield.run.Results;
import org.borerfield.run.Run;
import org.borerfield.run.Source;
import org.borerfield.run.Study;
import org.borerfield.run.Verdict;
import org.junit.jupiter.api.Test;

/** Verdicts err at most 5% of the time at the edge of the tolerance, and far less this far from it. */
class TwinTest {
    private static final String[] MANAGED = {
        "management.sprays=[{crop_ages: [40], kills_small: 0.6, kills_large: 0.2, kills_wasps: 0.8}]",
        "management.stubble_removal={share: 0.5}",
        "management.clearings=[{host: napier, day: 03-01, share: 0.3}]",
        "management.sowing_delay={sorghum: 10}",
        "management.intercrop={repels: 0.3}"
    };

    private static Results wellMixed(int side, String... more) {
        Stream<String> common = Stream.of(
                "agents.mixing=well-mixed",
                "field.width=" + side,
                "field.height=" + side,
                "landscape.size=" + side / 10,
                "field.cell_size=0.5",
                "replicates=4",
                "duration=220",
                "initial={partellus: 1, orichalcociliellus: 1, flavipes: 0.1, sesamiae: 0.1}",
                "management.releases.0.females=" + side * side / 100);
        return Run.toEnd(Studies.coast(Stream.concat(common, Stream.of(more)).toArray(String[]::new)));
    }

    /** Over every population, host and stage. */
    private static double error(Results results) {
        double squares = 0;
        int terms = 0;
        for (int series = 0; series < results.study().twins().series().size(); series++) {
            double[] expected = results.equations().values(series);
            double peak = Arrays.stream(expected).max().orElseThrow();
            for (Course replicate : results.courses(Source.AGENTS)) {
                double[] found = replicate.values(series);
                for (int i = 0; i < found.length; i++, terms++) {
                    squares += Math.pow((found[i] - expected[i]) / peak, 2);
                }
            }
        }
        return Math.sqrt(squares / terms);
    }

    /** With 25 times the plants, noise alone shrinks fivefold; any bias between individuals and twin would not. */
    @Test
    void wellMixedIndividualsApproachTheTwinAsTheFieldGrows() {
        Results large = wellMixed(250, MANAGED);
        assertThat(error(wellMixed(50, MANAGED)) / error(large)).isBetween(3.3, 7.5);

        assertThat(large.verdicts()).noneMatch(verdict -> verdict.outcome() == Verdict.Outcome.DIFFER);
    }

    @Test
    void aFifthMoreEggsForTheIndividualsAloneIsSeen() {
        Results results = wellMixed(220, "agents.set={parameters.borers.partellus.moth.eggs: 520.8}");
        assertThat(results.verdicts().get(0).outcome()).isEqualTo(Verdict.Outcome.DIFFER);
        assertThat(results.verdicts().get(0).meanGap().low()).isPositive();
    }

    private static double[] maizeLarvae(String... assignments) {
        Study study = Studies.of(
                Path.of("src/test/resources/release-0.1.0/coast/scenario.yaml"),
                Stream.concat(
                                Stream.of(
                                        "output.every=1",
                                        "duration=230",
                                        "management.releases.0.date=1992-05-01",
                                        "field.width=70",
                                        "field.height=70"),
                                Stream.of(assignments))
                        .toArray(String[]::new));
        try (Run run = Run.solve(study)) {
            return run.results()
                    .equations()
                    .values(study.twins().series().indexOf(new Series("partellus", "maize", "")));
        }
    }

    @Test
    void aSprayKillsItsShareOnItsDay() {
        double[] plain = maizeLarvae();
        double[] sprayed = maizeLarvae(
                "management.sprays=[{dates: [1992-06-01], kills_small: 1, kills_large: 1, kills_wasps: 0}]");
        assertThat(sprayed[152]).isEqualTo(plain[152]);
        // Only that day's hatchlings are left.
        assertThat(sprayed[153]).isLessThan(0.25 * plain[153]);
    }

    @Test
    void aThresholdKeepsLarvaeNearIt() {
        assertThat(Arrays.stream(maizeLarvae(), 100, 212).max().orElseThrow()).isGreaterThan(1);
        double[] sprayed = maizeLarvae(
                "landscape.hosts=[maize, wild-sorghum]",
                "management.sprays=[{threshold: 0.3, interval: 1, kills_small: 0.9, kills_large: 0.9, kills_wasps: 0}]");
        assertThat(Arrays.stream(sprayed, 100, 212).max().orElseThrow()).isBetween(0.3, 0.7);
    }

    @Test
    void cropsHoldNoYoungLarvaeBeforeTheyEmerge() {
        double[] late = maizeLarvae("management.sowing_delay={maize: 20}");
        assertThat(late[91 + 20 + 7]).isLessThan(1e-6);
        assertThat(late[150]).isGreaterThan(0.05);
    }

    @Test
    void everyBiologicalValueOfTheCoastNamesItsSource() {
        assertThat(Study.load(Path.of("configs/kenya-coast.yaml")).scenario().parameters())
                .filteredOn(value ->
                        value.given() && value.key().matches("(parameters|initial|weather|calendar|management)\\..*"))
                .hasSizeGreaterThan(150)
                .allSatisfy(value -> assertThat(value.source()).as(value.key()).isNotEmpty());
    }

    @Test
    void aHarvestOnTheDayOfTheNextSowingStillClearsTheStems() {
        double[] cleared = maizeLarvae(
                "calendar.seasons.lr.harvest=06-15",
                "calendar.seasons.sr={sow: 06-15, harvest: 10-01}",
                "parameters.hosts.maize.crop.stubble=0");
        assertThat(cleared[166]).isGreaterThan(0.5);
        assertThat(cleared[167]).isZero();
    }
}
