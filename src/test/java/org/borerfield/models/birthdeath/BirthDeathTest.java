package org.borerfield.models.birthdeath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.borerfield.Studies;
import org.borerfield.field.Cause;
import org.borerfield.field.Field;
import org.borerfield.field.Kind;
import org.borerfield.field.Workers;
import org.borerfield.io.BadInputException;
import org.borerfield.meanfield.Trajectory;
import org.borerfield.models.Series;
import org.borerfield.run.Extinction;
import org.borerfield.run.GapLadder;
import org.borerfield.run.Replicates;
import org.borerfield.run.Results;
import org.borerfield.run.Run;
import org.borerfield.run.Source;
import org.borerfield.run.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BirthDeathTest {
    /** The bias of the chosen step, against solutions made independently, in the reference tables. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "exponential",
                "logistic",
                "lotka-volterra",
                "predator-prey",
                "plant-disease",
                "host-competition",
                "resource-competition-10c",
                "resource-competition-25c"
            })
    void theChosenStepKeepsItsBiasBelowOnePercent(String name) throws IOException {
        Study study = Studies.reference(name, "field.width=8");
        List<String[]> rows = Files.readAllLines(Path.of("src/test/resources/reference", name + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        Map<Series, Double> peaks = rows.stream()
                .collect(Collectors.toMap(
                        row -> new Series(row[1], row[2], ""), row -> Double.parseDouble(row[3]), Math::max));
        Trajectory stepped = study.twins().individuals().stepped().orElseThrow().start();
        for (String[] row : rows) {
            stepped.advanceTo(Double.parseDouble(row[0]));
            Series series = new Series(row[1], row[2], "");
            double expected = Double.parseDouble(row[3]);
            assertThat(stepped.densities()[study.twins().series().indexOf(series)])
                    .as("%s at %s", series, row[0])
                    .isCloseTo(expected, within(0.01 * Math.max(expected, 0.01 * peaks.get(series))));
        }
    }

    /** The slope's standard error is about 0.025, so chance takes it past 0.1 less than once in 1,000 seeds. */
    @Test
    void spreadFallsWithTheSquareRootOfTheFieldsSize() {
        Study study = Studies.reference(
                "logistic",
                "field.width=32",
                "parameters={rate: 0.1, capacity: 4}",
                "initial.population=4",
                "duration=300",
                "agents.turnover=0.05",
                "output.every=10",
                "replicates=12");
        GapLadder ladder = GapLadder.climb(study, 2, (stage, share) -> {});
        assertThat(ladder.convergence().get(0).sizes()).hasSize(4);
        assertThat(ladder.convergence().get(0).slope()).isCloseTo(-0.5, within(0.1));
    }

    /** For a Poisson crowd of mean N, the mean of exp(-beta n) is exp(-N (1 - exp(-beta))); so the balance is known. */
    @Test
    void theLadderPutsRickersGapOnUnevenCrowding() {
        GapLadder.Climb climb = GapLadder.climb(
                        Studies.reference(
                                "ricker",
                                "field.width=40",
                                "agents.dispersal=100",
                                "initial.population=8.5",
                                "duration=30"),
                        2,
                        (stage, share) -> {})
                .climbs()
                .get(0);
        GapLadder.Part uneven = climb.parts().get(2);
        assertThat(uneven.rung()).isEqualTo(GapLadder.Rung.UNEVEN_CROWDING);
        assertThat(uneven.change().mean())
                .isCloseTo(Math.log(5) / (1 - Math.exp(-0.2)) - Math.log(5) / 0.2, withinPercentage(5));
        assertThat(uneven.share().mean()).isCloseTo(1, within(0.08));
        assertThat(climb.parts().stream()
                        .mapToDouble(part -> part.share().mean())
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    /** One founder of a line with birth rate b and death rate d has none left at t with chance d(g-1)/(bg-d), g = exp((b-d)t). */
    @Test
    void extinctionIsAsLikelyAsInTheLinearBirthDeathProcess() {
        Study study = Studies.reference(
                "exponential",
                "field.width=1",
                "parameters.rate=0.05",
                "agents.turnover=0.05",
                "agents.step=0.25",
                "duration=40",
                "replicates=1000");
        Extinction extinction = Run.toEnd(study).extinctions().get(0);
        double growth = Math.exp(0.05 * 40);
        // Four standard errors: a false alarm less than once in 10,000 seeds.
        assertThat(extinction.probability()).isCloseTo(0.05 * (growth - 1) / (0.1 * growth - 0.05), within(0.063));
        assertThat(extinction.medianTime()).isBetween(5.0, 20.0);
    }

    @Test
    void theBenchmarkWorkloadHoldsAboutTenLarvaeAPlant() {
        Results results =
                Run.toEnd(Studies.of(Path.of("configs/bench/crowding.yaml"), "field.width=64", "field.height=64"));
        assertThat(StatUtils.mean(results.courses(Source.AGENTS).get(0).values(0), 10, 11))
                .isCloseTo(10.2, within(0.15));
    }

    /** Stings are clumped only by the plants' attractiveness. Five standard errors: a false alarm under once in 10,000 seeds. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.4472136", "3, 0.216", "null, 0.1353353"})
    void larvaeEscapeAsTheZeroTermSays(String aggregation, double zeroTerm) {
        // a P = 2, so the zero term is (1 + 2 / k)^-k, or exp(-2) with aggregation switched off.
        Study study = Studies.reference(
                "host-parasitoid-stable",
                "field.width=300",
                "agents.mixing=well-mixed",
                "duration=1",
                "parameters.host_increase=1",
                "parameters.parasitoids.flavipes.offspring=0",
                "parameters.parasitoids.flavipes.search=0.01",
                "parameters.parasitoids.flavipes.aggregation=" + aggregation,
                "initial={host: 200, flavipes: 200, sesamiae: 0}");
        try (Workers workers = new Workers(2)) {
            Field field = new Replicates(study).start(1, workers);
            Kind larvae = field.ecology().roster().kinds().get(0);
            double before = (double) field.total(larvae);
            field.step();
            assertThat(field.ledger().died(larvae, Cause.OLD_AGE) / before).isCloseTo(zeroTerm, within(0.01));
        }
    }

    @Test
    void aLongMealNeverOverdrawsThePlant() {
        Study study = Studies.reference(
                "resource-competition-25c", "field.width=10", "agents.step=20", "duration=100", "replicates=1");
        assertThat(Arrays.stream(Run.toEnd(study).courses(Source.AGENTS).get(0).values(3)))
                .allMatch(level -> level > 0 && level <= 70);
        assertThat(study.twins().individuals().notes())
                .singleElement()
                .asString()
                .contains("biased by up to");
    }

    @Test
    void ratesTooFastForAnyStepAreRefusedWithAdvice() {
        assertThatThrownBy(() -> Studies.reference("logistic", "parameters.rate=1000")
                        .twins()
                        .individuals())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("Check the rates' units");
        assertThat(Studies.reference("logistic", "parameters.rate=19", "duration=20")
                        .twins()
                        .individuals()
                        .chosen())
                .containsEntry("agents.step", "0.01");
    }

    @Test
    void theEquationsTakeTheirHostSharesFromAPattern() {
        Study study = Studies.reference("host-competition", "field.width=20", "landscape={pattern: strips, size: 10}");
        assertThat(study.twins().notes()).singleElement().asString().contains("maize 30%, sorghum 20%");
    }
}
