package org.borerfield.rearing.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.borerfield.models.lifecycle.keys.Curve;
import org.junit.jupiter.api.Test;

class FittedCurveTest {
    private static List<Measurement> at(DoubleUnaryOperator value, double variance) {
        return IntStream.of(14, 17, 20, 23, 26, 29, 32, 35)
                .mapToObj(t -> new Measurement(t, value.applyAsDouble(t), variance))
                .toList();
    }

    private static FittedCurve fit(Trait trait, List<Measurement> data) {
        return FittedCurve.of(trait, data, 0, new Well19937c(1));
    }

    @Test
    void aicChoosesTheSimplestFormThatFits() {
        FittedCurve line = fit(Trait.DEVELOPMENT, at(t -> (t - 9) / 150, 1e-4));
        assertThat(line.form()).isEqualTo(CurveForm.DEGREE_DAYS);
        assertThat(line.curve().threshold()).isCloseTo(9, within(0.01));
        assertThat(line.curve().degreeDays()).isCloseTo(150, within(0.1));
        // A form that holds the line fits as well, and pays 2 for each further parameter.
        assertThat(line.candidates())
                .filteredOn(one -> one.form() == CurveForm.DEGREE_DAYS_WITH_OPTIMUM)
                .singleElement()
                .satisfies(one -> assertThat(one.aic()).isCloseTo(4, within(0.1)));
        assertThat(fit(Trait.DEVELOPMENT, at(t -> 1e-4 * t * (t - 8) * Math.sqrt(39 - t), 1e-4))
                        .form())
                .isEqualTo(CurveForm.BRIERE);
        assertThat(fit(Trait.MORTALITY, at(t -> 0.02, 0.01)).form()).isEqualTo(CurveForm.CONSTANT);
        assertThat(fit(Trait.MORTALITY, at(t -> 0.01 * Math.exp(0.02 * (t - 24) * (t - 24)), 0.01))
                        .form())
                .isEqualTo(CurveForm.VALLEY);
    }

    @Test
    void temperaturesWithoutEggsSetTheLimitsOfLaying() {
        Curve eggs = fit(Trait.FECUNDITY, at(t -> 0.2 * t * Math.max(0, t - 15) * Math.sqrt(Math.max(0, 33 - t)), 0.05))
                .curve();
        assertThat(eggs.threshold()).isCloseTo(15, within(0.05));
        assertThat(eggs.upper()).isCloseTo(33, within(0.05));
    }

    /** Were the true coverage 90%, fewer than 44 of 60 would come up once in 10,000. Intervals blind to the cohorts' scatter cover a third. */
    @Test
    void intervalsAllowForScatterBetweenCohorts() {
        RandomGenerator random = new Well19937c(1);
        long covered = IntStream.range(0, 60)
                .mapToObj(trial -> FittedCurve.of(
                        Trait.AGEING,
                        at(t -> 0.1 * Math.exp(0.06 * (t - 25) + 0.1 * random.nextGaussian()), 0.02 * 0.02),
                        39,
                        random))
                .map(fit ->
                        fit.curves().stream().mapToDouble(curve -> curve.at(25)).summaryStatistics())
                .filter(span -> span.getMin() <= 0.1 && 0.1 <= span.getMax())
                .count();
        assertThat(covered).isGreaterThanOrEqualTo(44);
    }

    @Property(tries = 25, seed = "1")
    void anyDataGiveCurvesThatAreFiniteAndNotNegative(
            @ForAll Trait trait,
            @ForAll @net.jqwik.api.constraints.Size(min = 3, max = 6)
                    List<@DoubleRange(min = 0.01, max = 0.9) Double> values) {
        List<Measurement> data = IntStream.range(0, values.size())
                .mapToObj(i -> new Measurement(10 + 5.0 * i, values.get(i), 0.001))
                .toList();
        for (Curve curve : FittedCurve.of(trait, data, 3, new Well19937c(1)).curves()) {
            assertThat(IntStream.rangeClosed(-10, 50).mapToDouble(curve::at))
                    .allMatch(value -> value >= 0 && Double.isFinite(value));
        }
    }
}
