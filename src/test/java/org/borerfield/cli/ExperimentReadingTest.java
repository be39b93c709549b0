package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an experiment makes of units in its tables, and of responses that are next to nothing. */
class ExperimentReadingTest {
    private static final String FIT = """
            simulate: equations
            design: calibration
            samples: 10
            factors: {rate: {key: parameters.rate, from: 0.01, to: 1}}
            calibration: {data: counts.csv, starts: 1}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time (weeks),population/0,0.5/1,1.007/2,2.026",
                "week,population (per 100 plants)/0,50/1,100.7/2,202.6/Mean,117.8",
                "time_h,population/0,0.5/168,1.007/336,2.026"
            })
    void countsAreFittedInTheModelsUnits(String table) throws IOException {
        Lab lab = new Lab(folder)
                .with(
                        Lab.EXPONENTIAL
                                .replace("duration: 10", "duration: 20")
                                .replace("population: 2", "population: 0.5"),
                        FIT);
        lab.write("counts.csv", table.replace('/', '\n'));
        Lab.done(lab.run("out"));
        assertThat(lab.column("out/parameters.csv", "estimate")[0]).isCloseTo(0.1, within(1e-3));
    }

    @Test
    void aUnitThatDoesNotFitIsRefusedAndYearsMayBeTheModelsSteps() throws IOException {
        Lab lab = new Lab(folder).with(Lab.EXPONENTIAL, FIT);
        lab.write("counts.csv", "day,population (per ha)\n0,2\n5,3.297\n10,5.437\n");
        assertThat(lab.run("out").err()).contains("is in 'per ha'");
        lab.write("counts.csv", "year,population\n0,2\n5,3.297\n10,5.437\n");
        assertThat(Lab.done(lab.run("out")).err()).contains("rates are per year");
        assertThat(lab.column("out/parameters.csv", "estimate")[0]).isCloseTo(0.1, within(1e-3));
    }

    @Test
    void listedPointsAreSetInTheirKeysUnit() throws IOException {
        Lab lab = new Lab(folder)
                .with(
                        Lab.EXPONENTIAL,
                        "simulate: equations\ndesign: list\nfactors: {rate: parameters.rate}\npoints_file: points.csv\n");
        lab.write("points.csv", "rate (% per week)\n70\n140\n");
        Lab.done(lab.run("out"));
        assertThat(lab.column("out/runs.csv", "rate")).containsExactly(0.1, 0.2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sobol\nsamples: 16", "morris\nsamples: 4", "latin-hypercube\nsamples: 12", "one-at-a-time"})
    void aPopulationAtItsCapacityDependsOnNothing(String design) throws IOException {
        Lab lab = new Lab(folder)
                .with(Lab.LOGISTIC.replace("duration: 40", "duration: 170"), "design: " + design + "\n" + """
                simulate: equations
                factors: {rate: parameters.rate, start: initial.population}
                responses:
                  last: {population: population, statistic: final}
                  mean: population
                """);
        assertThat(Lab.done(lab.drawn("out")).out())
                .contains("last has no", "mean depends most on")
                .doesNotContain("last depends");
        assertThat(Arrays.stream(lab.column("out/runs.csv", "last")).distinct()).hasSizeGreaterThan(1);
        assertThat(lab.read("out/sensitivity.csv").lines().filter(line -> line.startsWith("last,")))
                .isNotEmpty()
                .allMatch(line -> line.endsWith(",,,"));
        assertThat(folder.resolve("out/sensitivity-last.png")).doesNotExist();
    }

    @Test
    void aVanishingDensityDoesNotPersist() throws IOException {
        Lab lab = new Lab(folder).with(Lab.EXPONENTIAL, """
                simulate: equations
                design: factorial
                factors: {rate: {key: parameters.rate, levels: [-20, -2, -0.5]}}
                responses: {left: {population: population, statistic: persists}}
                """);
        Lab.done(lab.run("out"));
        // 2 exp(-200) is 3e-87, 2 exp(-20) is 4e-9, and 2 exp(-5) is 0.013.
        assertThat(lab.column("out/runs.csv", "left")).containsExactly(0, 0, 1);
    }
}
