package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.borerfield.cli.Lab.done;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.borerfield.io.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecisionTest {
    private static final String FARM =
            "extends: " + Path.of("src/test/resources/decisions/farm.yaml").toAbsolutePath() + "\n";
    private static final String TREATMENTS = """
            simulate: equations
            design: treatments
            treatments:
              early: {management.sprays: [{crop_ages: [22], kills: {leaf: 0.9}}]}
              late: {management.sprays: [{crop_ages: [90], kills: {leaf: 0.9}}]}
            """;
    private static final String SPRAY_PLAN = """
            simulate: equations
            design: optimise
            set: {management.sprays: [{threshold: 1, interval: 5, kills: {leaf: 0.6}}]}
            control: {management.sprays: []}
            factors: {threshold: {key: management.sprays.0.threshold, from: 0.01, to: 5, log: true}}
            """;

    @TempDir
    Path folder;

    private Lab lab(String scenario, String experiment) throws IOException {
        return new Lab(folder).with(scenario, experiment);
    }

    @Test
    void withFreeGrainNothingPaysAndEachSprayLosesItsCost() throws IOException {
        Lab lab = lab(FARM, TREATMENTS);
        assertThat(done(lab.drawn("priced")).out()).contains("  - Choose 'early': it gains ");
        assertThat(lab.read("priced/report.html"))
                .containsPattern("</h1>\\s*<p class=\"lead\">Choose 'early'[^<]*</p>\\s*(<figure|<h2)");
        assertThat(done(lab.run("free", "--set", "economics.grain_price=0")).out())
                .contains("Nothing pays");
        assertThat(lab.column("free/payoffs.csv", "gain")).containsExactly(-40, -40);
        assertThat(lab.column("free/payoffs.csv", "chance_pays")).containsOnly(0);
    }

    @Test
    void atABreakEvenPriceTheGainIsZeroEvenIfPricesAreDrawn() throws IOException {
        Lab lab = lab(
                FARM
                        + "economics: {grain_price: {range: [100, 600]}}\narrivals: {flight: {per_hectare: {range: [200, 900]}}}",
                TREATMENTS + "uncertainty: 6");
        done(lab.run("out"));
        double[] even = lab.column("out/break-even.csv", "break_even");
        List<String> keys = List.of("economics.grain_price", "economics.spray_cost");
        for (int i = 0; i < keys.size(); i++) {
            done(lab.run("even" + i, "--set", keys.get(i) + "=" + even[i]));
            assertThat(lab.column("even" + i + "/payoffs.csv", "gain")[0]).isCloseTo(0, within(1e-6));
        }
    }

    /** A spray on a crop with no pests loses its cost, which is drawn evenly from 10 to 90; a saving of 30 in labour offsets it. */
    @Test
    void theChanceOfPayingAndTheBadYearFollowFromTheRanges() throws IOException {
        Lab lab = lab(
                FARM
                        + "arrivals: null\neconomics: {labour_cost: 30, seed_cost: {value: 5, range: [1, 9]}, spray_cost: {range: [10, 90]}}",
                """
                simulate: equations
                design: treatments
                uncertainty: {draws: 80}
                treatments: {spray: {management.sprays: [{crop_ages: [22], kills: {leaf: 1}}], economics.labour_cost: 0}}
                """);
        assertThat(done(lab.run("out")).out()).contains("most worth measuring is economics.spray_cost");
        assertThat(lab.column("out/payoffs.csv", "chance_pays")).containsExactly(0.25);
        // A hypercube of 80 draws fixes each to one part in 80 of the range.
        assertThat(lab.column("out/payoffs.csv", "gain")[0]).isCloseTo(-20, within(0.5));
        assertThat(lab.column("out/payoffs.csv", "bad_year")[0]).isCloseTo(30 - 82, within(1.0));
        assertThat(lab.read("out/doubt.csv")).endsWith("spray,ignorance,1\n");
    }

    @Test
    void yearsAreUsedAlikeAndShardsJoinToTheSameRuns() throws IOException {
        Lab lab = lab(
                FARM + "weather: {file: "
                        + Path.of("examples/my-farm/weather.csv").toAbsolutePath() + "}\n",
                TREATMENTS + "uncertainty: {}");
        done(lab.run("whole"));
        assertThat(lab.column("whole/runs.csv", "weather_year")).hasSize(30).contains(2015, 2019, 2024);
        assertThat(lab.read("whole/doubt.csv")).contains("early,weather,1\n");
        done(lab.run("parts", "--shard", "1/2"));
        done(lab.run("parts", "--shard", "2/2"));
        done(lab.run("parts", "--merge"));
        assertThat(lab.read("parts/payoffs.csv")).isEqualTo(lab.read("whole/payoffs.csv"));
    }

    @Test
    void withFreeSpraysTheOptimumSpraysMoreUnlessALimitHoldsIt() throws IOException {
        Lab lab = lab(FARM, SPRAY_PLAN);
        done(lab.drawn("priced"));
        done(lab.run("free", "--set", "economics.spray_cost=0"));
        done(lab.run("limited", "--set", "economics.spray_cost=0", "--set", "optimise.limits.sprays.at_most=2"));
        done(lab.run("budget", "--set", "optimise.limits.costs.at_most=45"));
        assertThat(lab.column("free/scores.csv", "sprays")[0])
                .isGreaterThan(lab.column("priced/scores.csv", "sprays")[0])
                .isGreaterThan(2);
        assertThat(lab.column("limited/scores.csv", "sprays")[0]).isEqualTo(2);
        assertThat(lab.column("budget/scores.csv", "sprays")[0]).isEqualTo(1);
    }

    @Test
    void aSearchOnTheEquationsCanBeScoredOnIndividuals() throws IOException {
        Lab lab = lab(FARM, SPRAY_PLAN + "optimise: {plans: 4, fresh: 3, score_on: agents}");
        assertThat(done(lab.run("out")).out()).contains("with individuals").doesNotContain("larvae do not clump");
        // Only individuals differ from seed to seed.
        assertThat(lab.column("out/scores.csv", "gain_low")[0])
                .isLessThan(lab.column("out/scores.csv", "gain_high")[0]);
    }

    /** Species one grows fastest at its optimum of 22 °C; and from 2, exponential growth reaches 10 in ten days at a rate of ln 5 / 10. */
    @Test
    void theSearchFindsKnownOptima() throws IOException {
        Lab lab = lab(
                "extends: " + Path.of("configs/resource-competition.yaml").toAbsolutePath()
                        + "\nduration: 5\nparameters: {species: {two: null, three: null}}\ninitial: {one: 1, two: null, three: null}",
                """
                simulate: equations
                design: optimise
                factors: {heat: {key: parameters.temperature, from: 5, to: 45}, deaths: {key: parameters.species.one.mortality, from: 0.01, to: 0.05}}
                responses: {insects: {population: one, statistic: final}}
                optimise: {maximise: insects, plans: 90}
                """);
        assertThat(done(lab.run("peak")).out()).contains("deaths lies at an end of its range");
        assertThat(lab.column("peak/plans.csv", "heat")[0]).isCloseTo(22, within(0.3));
        assertThat(lab.column("peak/plans.csv", "deaths")[0]).isEqualTo(0.01);

        lab = lab(Lab.EXPONENTIAL, """
                simulate: equations
                design: optimise
                factors: {rate: {key: parameters.rate, from: 0, to: 0.4}}
                responses: {mean: population, last: {population: population, statistic: final}}
                optimise: {maximise: mean, limits: {last: {at_most: 10}}, plans: 45}
                """);
        done(lab.run("edge"));
        assertThat(lab.column("edge/plans.csv", "rate")[0]).isBetween(Math.log(5) / 10 - 0.002, Math.log(5) / 10);
    }

    @Test
    void theSearchOfDatesAndWholeNumbersEndsNearTheBestOfThemAll() throws IOException {
        String factors = """
                simulate: equations
                set: {management.releases: [{parasitoid: wasp, date: 2024-03-12, females: 10}], economics.release_cost: 20, landscape.border: {host: grass, width: 0}}
                responses: {net: {measure: net-return}}
                factors:
                  day: {key: management.releases.0.date, after: 2024-03-01, from: 10, to: 40, steps: 11}
                  females: {key: management.releases.0.females, levels: [3, 10, 30, 100]}
                  border: {key: landscape.border.width, levels: [0, 1]}
                  sowing: {key: management.sowing_delay.grain, levels: [-4, 0]}
                """;
        Lab lab = lab(FARM, factors + "design: factorial");
        done(lab.run("all"));
        done(lab(FARM, factors + "design: optimise\noptimise: {plans: 60}").run("search"));
        double[] all = lab.column("all/runs.csv", "net");
        Arrays.sort(all);
        assertThat(lab.column("search/plans.csv", "net")[0]).isGreaterThanOrEqualTo(all[all.length - 3]);
        assertThat(lab.read("search/best.yaml")).containsPattern("date: 2024-03-[12]\\d");
    }

    /**
     * A field's size changes its luck, but not its expected density. Three or more of ten honest 95% intervals would miss
     * 0 about once in 90 sets of seeds.
     */
    @Test
    void amongEqualPlansTheWinnersLuckIsNotReportedAsGain() throws IOException {
        Lab lab = lab(Lab.EXPONENTIAL + "field: {width: 4, height: 4}\nagents: {step: 0.5}", """
                design: optimise
                replicates: 2
                factors: {width: {key: field.width, from: 2, to: 9}, height: {key: field.height, from: 2, to: 9}}
                responses: {last: {population: population, statistic: final}}
                optimise: {maximise: last, plans: 15, fresh: 20}
                """);
        int misses = 0;
        double luck = 0;
        double reported = 0;
        for (int seed = 1; seed <= 10; seed++) {
            done(lab.run("out" + seed, "--seed", seed));
            String scores = "out" + seed + "/scores.csv";
            misses += lab.column(scores, "gain_low")[0] > 0 || lab.column(scores, "gain_high")[0] < 0 ? 1 : 0;
            luck += lab.column(scores, "gain_in_search")[0];
            reported += lab.column(scores, "gain")[0];
        }
        assertThat(misses).isLessThan(3);
        assertThat(Math.abs(reported)).isLessThan(luck / 2);
    }

    @Test
    void aSearchThatWasCutShortResumesToTheSameFiles() throws IOException {
        Lab lab = lab(
                FARM + "arrivals: {flight: {per_hectare: {range: [200, 900]}}}",
                SPRAY_PLAN + "uncertainty: 3\noptimise: {plans: 12, fresh: 3}");
        done(lab.run("out", "--threads", 2));
        String runs = lab.read("out/runs.csv");
        String summary = lab.read("out/summary.json");
        lab.write("out/runs.csv", runs.substring(0, runs.length() / 2));
        assertThat(done(lab.run("out", "--threads", 1)).err()).contains("Resumed");
        assertThat(lab.read("out/runs.csv")).isEqualTo(runs);
        assertThat(lab.read("out/summary.json")).isEqualTo(summary);
        Table table = Table.read(folder.resolve("out/runs.csv"));
        Map<Boolean, Set<String>> seeds = IntStream.range(0, table.rows())
                .boxed()
                .collect(Collectors.partitioningBy(
                        row -> table.column("treatment").text(row).startsWith("fresh"),
                        Collectors.mapping(row -> table.column("seed").text(row), Collectors.toSet())));
        assertThat(seeds.get(true)).hasSize(3).doesNotContainAnyElementsOf(seeds.get(false));
    }

    /**
     * A spray that kills all and costs a tenth of the crop pays once 1 − 0.9^(n × susceptibility) passes 0.1: at one larva
     * in the early stage, and two in the late. The 5% allows for the straight line between densities, and whole days of feeding.
     */
    @Test
    void theInjuryLevelIsTheOneWorkedByHandAndOffspringLowerTheThreshold() throws IOException {
        Lab lab = lab(FARM + "economics: {spray_cost: 100}", """
                simulate: equations
                design: threshold
                spray: {kills: {leaf: 1}}
                threshold: {ages: [45, 85], published: [{trial: a trial, age: 10, hatchlings: 3}]}
                """);
        assertThat(done(lab.drawn("out")).out()).contains("at 85 days it does not pay", "against 3 (a trial)");
        double[] levels = lab.column("out/thresholds.csv", "injury_level");
        assertThat(levels[0]).isCloseTo(1, withinPercentage(5));
        assertThat(levels[1]).isCloseTo(2, withinPercentage(5));
        assertThat(lab.column("out/thresholds.csv", "threshold")[0]).isLessThan(0.6);
    }

    private Lab outlook(String counts) throws IOException {
        Lab lab = lab(
                FARM + "weather: {file: "
                        + Path.of("examples/my-farm/weather.csv").toAbsolutePath()
                        + "}\narrivals: {flight: {per_hectare: {range: [20, 4000]}}}",
                """
                simulate: equations
                design: outlook
                outlook: {today: 2024-04-02, counts: counts.csv, waits: [60]}
                spray: {kills: {leaf: 0.9}}
                uncertainty: 40
                """);
        lab.write("counts.csv", "date,plants,larvae\n" + counts);
        return lab;
    }

    /** At the coast's 17 or 18 degree-days a day, 510 take the moths of 21 March to their young's flight near 22 April. */
    @Test
    void anOutlookFollowsTheScoutsCounts() throws IOException {
        assertThat(done(outlook("2024-04-01,50,1").run("few")).out()).contains("Do not spray");
        Lab lab = outlook("2024-04-01,25,50\n2024-04-01,25,45");
        assertThat(done(lab.drawn("many")).out())
                .contains("Spray now")
                .containsPattern("moth flight should peak on 2[0-4] April");
        assertThat(lab.column("many/outlook.csv", "mean")[0])
                .isGreaterThan(10 * lab.column("few/outlook.csv", "mean")[0]);
        double[] medians = lab.column("many/outlook.csv", "median");
        // Eggs take five days to hatch.
        assertThat(medians[3] - medians[4]).isBetween(3.0, 7.0);
        assertThat(lab.column("many/runs.csv", "weather_year")).doesNotContain(2024);
        assertThat(done(outlook("2024-04-01,50,5000").run("wild")).out())
                .contains("no run explains the count of 2024-04-01");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-04-01,20,1.5 | and not a mean
            2024-04-01,,3     | number of plants
            2023-04-01,20,3   | has no count from sowing
            """)
    void badCountsAreRefused(String row, String message) throws IOException {
        Cli cli = outlook(row).run("out");
        assertThat(cli.err()).contains("counts.csv", message);
        assertThat(cli.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            design: threshold                                                             | spray: is missing
            design: threshold; spray: {kills: {leef: 1}}                                  | Did you mean 'leaf'
            design: threshold; spray: {crop_ages: [3]}                                    | the design says when
            design: threshold; spray: {kills: {leaf: 1}}; threshold: {ages: [200]}        | before the harvest
            design: threshold; spray: {kills: {leaf: 1}}; threshold: {pest: wasp}         | The scenario has pest
            design: outlook                                                               | outlook: is missing
            design: outlook; outlook: {today: 2024-04-02, counts: c.csv}                  | needs past years
            design: outlook; outlook: {today: 2025-04-02, counts: c.csv}                  | start: 2025-01-01
            design: draws                                                                 | nothing to draw
            design: treatments; treatments: {a: {}}; uncertainty: {only: [soil]}          | no number under 'soil'
            design: treatments; treatments: {a: {}}; uncertainty: {years: 3}              | in 0 years
            design: optimise; factors: {a: economics.spray_cost}                          | from and to, or levels
            design: optimise; factors: {a: {key: duration, levels: [110, 120]}}; optimise: {limits: {spray: {at_most: 1}}} | Did you mean 'sprays'
            design: treatments; treatments: {a: {economics: null}}                        | needs prices
            """)
    void aBadFileIsRefusedBeforeAnyRun(String lines, String message) throws IOException {
        Cli cli = lab(FARM, lines.replace("; ", "\n")).run("out");
        assertThat(cli.err()).contains("experiment.yaml", message);
        assertThat(cli.status()).isEqualTo(2);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"does-it-pay", "best-plan", "thresholds", "outlook"})
    void theTutorialsFilesPassTheirChecks(String name) {
        assertThat(done(Cli.run("experiment", "examples/my-farm/" + name + ".yaml", "--dry-run"))
                        .out())
                .contains(" runs of the ");
    }
}
