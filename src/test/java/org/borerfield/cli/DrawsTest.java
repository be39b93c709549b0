package org.borerfield.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.borerfield.cli.Lab.done;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.borerfield.run.Run;
import org.borerfield.run.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawsTest {
    /** N = N0 exp(10 r), with r anywhere from −0.1 to 0.3. */
    private static final String UNSURE = """
            model: exponential
            duration: 10
            parameters: {rate: {value: 0.1, range: [-0.1, 0.3]}}
            initial: {population: {value: 2, range: [1.9, 2.1]}}
            """;

    private static final String DOUBLED = """
            simulate: equations
            design: treatments
            treatments: {longer: {duration: 20}, known: {parameters.rate: 0}}
            responses: {last: {population: population, statistic: final}}
            """;

    @TempDir
    Path folder;

    @Test
    void aConclusionHoldsAsOftenAsItsRangeAllowsAndATreatmentsOwnValueIsNotDrawn() throws IOException {
        Lab lab = new Lab(folder).with(UNSURE, DOUBLED + "uncertainty: 40");
        assertThat(done(lab.drawn("out")).out())
                .contains(
                        "'longer' raises last in 75% of the draws",
                        "'known' lowers last in 75% of the draws", "most worth measuring is parameters.rate");
        double[] last = lab.column("out/runs.csv", "last");
        double[] rates = lab.column("out/draws.csv", "parameters.rate");
        double[] starts = lab.column("out/draws.csv", "initial.population");
        for (int draw = 0; draw < 40; draw++) {
            assertThat(last[3 * draw]).isCloseTo(starts[draw] * Math.exp(10 * rates[draw]), withinPercentage(1e-3));
            assertThat(last[3 * draw + 2]).isCloseTo(starts[draw], within(1e-9));
        }
    }

    @Test
    void aPosteriorsRowsAreDrawnWholeAndByTheirWeights() throws IOException {
        Lab lab = new Lab(folder).with(UNSURE, DOUBLED + "uncertainty: {draws: 20, posterior: fit/posterior.csv}");
        lab.write("fit/posterior.csv", "r,initial.population,misfit,weight\n0.05,3,1,0.2\n0.9,9,1,0\n-0.02,4,2,0.8\n");
        assertThat(lab.run("out").err()).contains("the column 'r' is neither a key");
        lab.write("fit/parameters.csv", "factor,key\nr,parameters.rate\n");
        assertThat(done(lab.run("out")).out()).contains("'longer' lowers last in 80% of the draws");
        assertThat(lab.read("out/draws.csv").lines().skip(1).map(line -> line.replaceFirst("\\d+,", "")))
                .containsOnly("0.05,3", "-0.02,4");
    }

    @Test
    void runDrawsFromThePosteriorThatACalibrationWrote() throws IOException {
        Lab lab = new Lab(folder).with(UNSURE, """
                simulate: equations
                design: calibration
                samples: 40
                factors: {rate: {key: parameters.rate, from: -0.1, to: 0.3}}
                calibration: {method: abc, rounds: 2, data: {file: counts.csv}}
                """);
        lab.write("counts.csv", "time,population\n2,2.98\n5,5.44\n10,14.8\n");
        done(lab.run("fit"));
        Cli cli = Cli.run(
                "run",
                folder.resolve("scenario.yaml"),
                "--posterior",
                folder.resolve("fit/posterior.csv"),
                "--draws",
                6,
                "--set",
                "field.width=6",
                "--replicates",
                1,
                "--out",
                folder.resolve("out"));
        assertThat(done(cli).out())
                .contains("Over 6 draws from the posterior", "In 100% of the draws, population persists");
        assertThat(DoubleStream.of(lab.column("out/draws.csv", "parameters.rate")))
                .allMatch(rate -> Math.abs(rate - 0.2) < 0.03);
    }

    /** The pest's numbers are proportional to its arrivals, of which half the range lies above the scenario's value. */
    @Test
    void aPatternFromTheFieldIsMetInTheShareOfTheRangeThatMeetsIt() throws IOException {
        Path farm = Path.of("src/test/resources/decisions/farm.yaml").toAbsolutePath();
        double usual;
        try (Run run = Run.solve(Study.load(farm))) {
            usual = run.results().equations().seasons().get(0).density();
        }
        Lab lab = new Lab(folder)
                .with(
                        "extends: " + farm + "\narrivals: {flight: {per_hectare: {range: [200, 800]}}}\n"
                                + "evidence: {targets: [{pattern: many larvae, population: pest, above: " + usual
                                + "}]}",
                        "simulate: equations\ndesign: draws\nuncertainty: 20");
        assertThat(done(lab.run("out")).out())
                .contains("In 50% of the draws, many larvae", "most worth measuring is arrivals.flight.per_hectare");
    }
}
