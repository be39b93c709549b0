package org.borerfield.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.borerfield.Studies;
import org.borerfield.stats.MeanEstimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A verdict errs at most 5% of the time at the edge of the tolerance; these cases lie far from it. */
class VerdictTest {
    private static List<Verdict.Outcome> outcomes(Study study) {
        return Run.toEnd(study).verdicts().stream().map(Verdict::outcome).toList();
    }

    @ParameterizedTest
    @CsvSource({
        "exponential, 40, 50, parameters.rate, 0.069",
        "geometric, 30, 10, parameters.ratio, 1.725",
        "ricker, 20, 20, parameters.beta, 0.23",
        "logistic, 16, 600, parameters.capacity, 17.25",
        "lotka-volterra, 16, 400, parameters.species.a.capacity, 13.8",
        "predator-prey, 20, 40, parameters.predation, 0.0023",
        "plant-disease, 64, 60, parameters.species.first.growth, 0.1932",
        "host-competition, 20, 1000, parameters.hosts.napier.species.orichalcociliellus.capacity, 16.1",
        "host-parasitoid-stable, 32, 30, parameters.parasitoids.flavipes.offspring, 24.104",
        "resource-competition-25c, 12, 400, parameters.species.one.consumption, 3.45"
    })
    void fifteenPercentWrongIsSeenAndTwoNoisyReplicatesSayNothing(
            String name, int side, int duration, String key, String wrong) {
        Study study =
                Studies.reference(name, "agents.mixing=well-mixed", "field.width=" + side, "duration=" + duration);
        assertThat(outcomes(study)).doesNotContain(Verdict.Outcome.DIFFER);
        assertThat(outcomes(study.with("agents.set", "{" + key + ": " + wrong + "}")))
                .contains(Verdict.Outcome.DIFFER);
        assertThat(outcomes(study.with("field.width", 4).with("replicates", 2).with("agents.limit", 100_000)))
                .containsOnly(Verdict.Outcome.INCONCLUSIVE);
    }

    private static Verdict.Outcome judge(double... gaps) {
        return Verdict.of("x", 0.05, false, true, List.of(new Verdict.Gap("mean", MeanEstimate.of(gaps))))
                .outcome();
    }

    @Test
    void noiseNeverBuysAgreement() {
        assertThat(judge(0.01, 0, -0.01)).isEqualTo(Verdict.Outcome.AGREE);
        assertThat(judge(0.3, 0, -0.3)).isEqualTo(Verdict.Outcome.INCONCLUSIVE);
        assertThat(judge(0, 0)).isEqualTo(Verdict.Outcome.INCONCLUSIVE);
        assertThat(judge(0.2, 0.21, 0.22)).isEqualTo(Verdict.Outcome.DIFFER);
    }

    /** With a true gap right at the tolerance, each wrong verdict should come 5% of the time or less: 100 in 2,000, give or take 10. */
    @Test
    void verdictsKeepTheirFalseAlarmRate() {
        java.util.Random random = new java.util.Random(1);
        List<Verdict.Outcome> outcomes = Stream.generate(() ->
                        judge(DoubleStream.generate(() -> 0.05 + 0.01 * random.nextGaussian())
                                .limit(4)
                                .toArray()))
                .limit(2000)
                .toList();
        assertThat(Collections.frequency(outcomes, Verdict.Outcome.AGREE)).isBetween(60, 140);
        assertThat(Collections.frequency(outcomes, Verdict.Outcome.DIFFER)).isLessThan(140);
    }

    @Test
    void aCycleIsMeasuredWhateverItsPhase() {
        double[] times = IntStream.rangeClosed(0, 2000).asDoubleStream().toArray();
        Cycle cycle = Cycle.of(
                times,
                Arrays.stream(times)
                        .map(time -> 10 + 3 * Math.sin(1 + 2 * Math.PI * time / 125))
                        .toArray());
        assertThat(new double[] {cycle.mean(), cycle.amplitude(), cycle.period()})
                .containsExactly(new double[] {10, 3 / Math.sqrt(2), 125}, within(0.01));
    }

    /** In chaos, replicates lose step with the equations within a few generations, yet follow the same rule. */
    @Test
    void chaoticIndividualsAreComparedAsCycles() {
        Study study = Studies.reference(
                "ricker", "agents.mixing=well-mixed", "parameters.alpha=16", "duration=120", "field.width=16");
        Verdict verdict = Run.toEnd(study).verdicts().get(0);
        assertThat(verdict.gaps())
                .extracting(Verdict.Gap::of)
                .containsExactly("long-run mean", "amplitude", "period", "one step ahead");
        assertThat(verdict.gaps().get(3).share().mean()).isCloseTo(0, within(0.01));
        assertThat(verdict.outcome()).isNotEqualTo(Verdict.Outcome.DIFFER);
    }
}
