package org.borerfield.meanfield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.borerfield.io.BadInputException;
import org.borerfield.io.RunFailedException;
import org.borerfield.models.common.Rate;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static Study study(String model, String... changes) {
        Document document = Document.load(Path.of("configs", model + ".yaml"));
        for (String change : changes) {
            document = document.with(change);
        }
        return Study.of(document);
    }

    private static double[] at(Study study, double time) {
        Trajectory trajectory = study.twins().equations().start();
        trajectory.advanceTo(time);
        return trajectory.densities();
    }

    private record Lone(DoubleUnaryOperator perHead) implements Dynamics {
        @Override
        public List<String> populations() {
            return List.of("moth");
        }

        @Override
        public double[] initial() {
            return new double[] {1};
        }

        @Override
        public void growth(double time, double[] density, double[] growth) {
            growth[0] = perHead.applyAsDouble(density[0]);
        }
    }

    @Property(seed = "1", tries = 200)
    void logisticGrowthMatchesItsClosedFormAtAnyScale(
            @ForAll @DoubleRange(min = -3, max = 4) double logRate,
            @ForAll @DoubleRange(min = -200, max = 6) double logStart,
            @ForAll @DoubleRange(min = 0, max = 600) double time) {
        double rate = Math.pow(10, logRate);
        double start = Math.pow(10, logStart);
        Trajectory trajectory = Solver.solve(new Lone(n -> rate * (1 - n / 15)), 0, new double[] {start}, 600);
        trajectory.advanceTo(time);
        assertThat(trajectory.densities()[0])
                .isCloseTo(15 / (1 + (15 / start - 1) * Math.exp(-rate * time)), withinPercentage(1e-5));
    }

    @Test
    void aTinyDensityKeepsItsDigitsAndZeroStaysZero() {
        assertThat(at(study("exponential", "parameters.rate=-10"), 50)[0])
                .isCloseTo(Math.exp(-500), withinPercentage(1e-7));
        assertThat(at(study("lotka-volterra", "initial.a=0"), 600)[0]).isZero();
        assertThat(at(study("host-parasitoid", "initial.flavipes=1e-200"), 1)[1])
                .isCloseTo(
                        at(study("host-parasitoid", "initial.flavipes=1e-9"), 1)[1] * 1e-191, withinPercentage(1e-6));
    }

    @Test
    void predatorAndPreyKeepTheirInvariantForHundredsOfCycles() {
        ToDoubleFunction<double[]> invariant =
                n -> 0.00005 * n[0] - 0.03 * Math.log(n[0]) + 0.002 * n[1] - 0.06 * Math.log(n[1]);
        Study study = study("predator-prey", "duration=50000");
        assertThat(invariant.applyAsDouble(at(study, 50_000)))
                .isCloseTo(invariant.applyAsDouble(at(study, 0)), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-8})
    void aVeryStiffResourceSettlesAtItsClosedFormInFewSteps(double half) {
        Dynamics resource = ((Analyzable) study(
                                "mwalusepo/one-species",
                                "parameters.species.one.half_saturation=" + half,
                                "initial.resource=0")
                        .twins()
                        .equations())
                .dynamics();
        AtomicInteger calls = new AtomicInteger();
        Trajectory trajectory = Solver.solve(
                new Dynamics() {
                    @Override
                    public List<String> populations() {
                        return resource.populations();
                    }

                    @Override
                    public double[] initial() {
                        return resource.initial();
                    }

                    @Override
                    public double inflow(int index) {
                        return resource.inflow(index);
                    }

                    @Override
                    public void growth(double time, double[] density, double[] growth) {
                        calls.incrementAndGet();
                        resource.growth(time, density, growth);
                    }
                },
                0,
                resource.initial(),
                3000);
        trajectory.advanceTo(3000);
        double need = 0.02 * half / (0.1 * Math.exp(-9.0 / 98) - 0.02);
        assertThat(trajectory.densities()[0]).isCloseTo(0.01 * (70 - need) / 0.06, withinPercentage(1e-5));
        assertThat(trajectory.densities()[1]).isCloseTo(need, withinPercentage(1e-5));
        assertThat(calls.get()).isLessThan(30_000);
    }

    @Test
    void aPeriodicRateMatchesItsIntegral() {
        Study study = study("exponential", "parameters.rate={mean: 0.06, amplitude: 0.5, period: 7, peak: 2}");
        double turn = 2 * Math.PI / 7;
        assertThat(study.twins().equations().driven()).isTrue();
        assertThat(at(study, 50)[0])
                .isCloseTo(
                        Math.exp(0.06 * (50 + 0.5 / turn * (Math.sin(turn * 48) + Math.sin(turn * 2)))),
                        withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"solver.method=adaptive", "solver={method: rk4, step: 0.07}"})
    void noiseIsTreatedAsExactJumps(String solver) {
        Study study = study("exponential", "parameters.rate={mean: 0.06, noise: 0.5, interval: 0.1}", solver);
        Forcing rate =
                ((Analyzable) study.twins().equations()).dynamics().forcings().get(0);
        double integral = IntStream.range(0, 500)
                .mapToDouble(i -> 0.1 * rate.at(0.1 * i + 0.05))
                .sum();
        assertThat(at(study, 50)[0]).isCloseTo(Math.exp(integral), withinPercentage(1e-6));
        assertThat(at(study.with("seed", 2), 50)[0]).isNotEqualTo(at(study, 50)[0]);
    }

    /** Both bounds are over five standard errors, so a false alarm has a chance below one in a million. */
    @Test
    void noiseHasTheStatedMeanAndSpread() {
        Forcing rate = new Rate(2, 0, null, 0, 0.3, 1).overTime(1, "partellus");
        double[] values = IntStream.range(0, 100_000).mapToDouble(rate::at).toArray();
        assertThat(Arrays.stream(values).average().orElseThrow()).isCloseTo(2, within(0.01));
        assertThat(Math.sqrt(Arrays.stream(values)
                        .map(v -> (v - 2) * (v - 2))
                        .average()
                        .orElseThrow()))
                .isCloseTo(0.6, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"euler, 1.03", "rk4, 1.03045453375"})
    void fixedStepsAreTheTextbookOnes(String method, double factor) {
        assertThat(at(study("exponential", "solver={method: " + method + ", step: 0.5}"), 50)[0])
                .isCloseTo(Math.pow(factor, 100), withinPercentage(1e-9));
    }

    @Property(seed = "1", tries = 20)
    void theTimesAskedForChangeNoResult(@ForAll @IntRange(min = 2, max = 300) int pieces, @ForAll boolean fixed) {
        Study study = fixed
                ? study("otieno/periodic", "solver={method: rk4, step: 0.7}")
                : study("resource-competition", "parameters.species.one.half_saturation=1e-5");
        Trajectory trajectory = study.twins().equations().start();
        for (int piece = 1; piece <= pieces; piece++) {
            trajectory.advanceTo(500.0 * piece / pieces);
        }
        assertThat(trajectory.densities()).isEqualTo(at(study, 500));
    }

    @ParameterizedTest
    @ValueSource(doubles = {50, 90, 151, 455})
    void aSolutionCanStartFromAnyTimeIncludingASowing(double time) {
        Study study = study("host-competition");
        Trajectory resumed =
                study.twins().equations().startFrom(time, at(study, time)).orElseThrow();
        resumed.advanceTo(700);
        assertThat(resumed.densities()).containsExactly(at(study, 700), within(1e-8));
    }

    @Test
    void aSeasonMayRunIntoTheNextYear() {
        Study study = study("host-competition", "parameters.seasons=[{start: 345, end: 40}]");
        assertThat(at(study, 344)[0]).isZero();
        assertThat(at(study, 385)[0]).isCloseTo(at(study, 375)[0] * Math.exp(-0.19), withinPercentage(1e-6));
    }

    @Test
    void failuresNameTheCauseAndTheTimeButOnlyOnceReached() {
        Trajectory growing =
                study("exponential", "parameters.rate=20").twins().equations().start();
        growing.advanceTo(34);
        assertThatThrownBy(() -> growing.advanceTo(35))
                .isInstanceOf(RunFailedException.class)
                .hasMessageContainingAll("time 34.5388", "'population' blows up");
        assertThatThrownBy(() -> at(study("geometric", "parameters.ratio=1e40"), 10))
                .hasMessageContainingAll("time 8", "blows up");
        assertThatThrownBy(() -> at(study("mwalusepo/one-species", "solver={method: rk4, step: 0.01}"), 30))
                .hasMessageContainingAll("'resource' becomes negative", "adaptive");
        // dN/dt = N / (2 - N) reaches 2 at t = 2 ln 2 - 1.
        assertThatThrownBy(() -> Solver.solve(new Lone(n -> 1 / (2 - n)), 0, new double[] {1}, 1)
                        .advanceTo(1))
                .hasMessageContainingAll("time 0.386294", "'moth' meets a pole");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ricker | solver={method: rk4, step: 1} | whole steps
            ricker | duration=2.5 | whole number
            host-parasitoid | output.every=0.5 | whole number
            logistic | solver={method: euler, step: 1e-9} | Raise it
            logistic | parameters.rate={mean: -1} | at least 0
            logistic | parameters.rate={mean: 1, amplitude: 0.2} | period
            lotka-volterra | initial.b=null | initial.b
            lotka-volterra | parameters.species.a.competitors.c=1 | no population
            lotka-volterra | parameters.species.a.competitors.a=1 | always 1
            host-competition | parameters.hosts.maize.species.partellus.saturation=4.821 | pole
            host-competition | parameters.seasons.1.start=200 | overlap
            host-competition | parameters.seasons=[] | needs at least one
            """)
    void scenariosThatCannotBeSolvedAreRefused(String model, String change, String reason) {
        assertThatThrownBy(() -> study(model, change))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
