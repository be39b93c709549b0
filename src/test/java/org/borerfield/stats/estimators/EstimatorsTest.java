package org.borerfield.stats.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.borerfield.io.BadInputException;
import org.junit.jupiter.api.Test;

class EstimatorsTest {
    @Test
    void competitionCoefficientsMatchThePapers() {
        assertThat(Competition.withinBrood(30, 23)).isCloseTo(0.008857, within(5e-7));
        assertThat(Competition.fromSurvival(60, 30, 50, 40)).isCloseTo(1.6, within(1e-12));
        assertThat(Competition.schoener(
                        new double[] {0.3507, 0.4140, 0.2353},
                        new double[] {0.2799, 0.3519, 0.3682},
                        new double[] {0.06, 0.88, 0.06},
                        new double[] {18.5, 44.0909, 47.9167}))
                .isCloseTo(1.2083, within(5e-5));
    }

    @Test
    void rickerRegressionMatchesALineWorkedByHand() {
        // ln(N'/N) is 2, 1 and 1 at N = 1, 2, 3: slope -1/2, intercept 7/3, residual variance 1/6.
        RickerFit fit = RickerFit.of(new double[] {1, 2, 3}, new double[] {Math.exp(2), 2 * Math.E, 3 * Math.E});
        assertThat(fit.alpha()).isCloseTo(Math.exp(7.0 / 3), within(1e-9));
        assertThat(fit.beta()).isCloseTo(0.5, within(1e-12));
        assertThat(fit.betaError()).isCloseTo(Math.sqrt(1.0 / 12), within(1e-12));
        assertThat(fit.rSquared()).isCloseTo(0.75, within(1e-12));
    }

    @Test
    void saturationRegressionRecoversACurveAndFindsNoneInALogisticOne() {
        double[] m = {0.5, 1, 3, 6, 9, 12, 14};
        // Otieno's eq. 5.2.6 with U = 0.02, K = 15 and M' = 20.
        double[] times = Arrays.stream(m)
                .map(x -> (Math.log(x / 0.5) - 0.25 * Math.log((15 - x) / 14.5)) / 0.02)
                .toArray();
        SaturationFit fit = SaturationFit.of(times, m, 15);
        assertThat(fit.rate()).isCloseTo(0.02, within(1e-12));
        assertThat(fit.saturation()).isCloseTo(20, within(1e-9));
        double[] logistic = Arrays.stream(times)
                .map(t -> 15 / (1 + 29 * Math.exp(-0.02 * t)))
                .toArray();
        assertThat(SaturationFit.of(times, logistic, 15).saturation()).isInfinite();
    }

    @Test
    void fibonacciRabbitsGrowByTheGoldenRatio() {
        LifeTable table = LifeTable.of(new double[] {0, 1, 2}, new double[] {1, 0.5, 0.25}, new double[] {0, 2, 4});
        assertThat(table.netReproduction()).isEqualTo(2);
        assertThat(table.generationTime()).isEqualTo(1.5);
        assertThat(table.finiteRate()).isCloseTo((1 + Math.sqrt(5)) / 2, within(1e-12));
    }

    @Property(seed = "1", tries = 200)
    void oneBroodGivesTheLogarithmOfItsSizeOverItsAge(
            @ForAll @DoubleRange(min = 0.01, max = 500) double daughters,
            @ForAll @IntRange(min = 1, max = 400) int age) {
        LifeTable table = LifeTable.of(new double[] {age}, new double[] {1}, new double[] {daughters});
        assertThat(table.rate()).isCloseTo(Math.log(daughters) / age, within(1e-12));
    }

    @Test
    void gainAndLossAreThoseOfFelixsTables() {
        assertThat(new GainOrLoss(30, 9.3404, 25.3006).gain()).isCloseTo(170.87, within(0.005));
        assertThat(new GainOrLoss(30, 9.3404, 8.9814).loss()).isCloseTo(3.84, within(0.005));
    }

    @Test
    void unusableDataAreRefusedWithTheReason() {
        assertThatThrownBy(() -> RickerFit.of(new double[] {1, 2, 0, 4}))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("value 3 is 0");
        assertThatThrownBy(() -> RickerFit.of(new double[] {2, 2, 2, 2})).hasMessageContaining("all the same");
        assertThatThrownBy(() -> SaturationFit.of(new double[] {0, 1, 2, 3}, new double[] {1, 1, 1, 1}, 5))
                .hasMessageContaining("three different");
        assertThatThrownBy(() -> LifeTable.of(new double[] {1, 2}, new double[] {0.5, 0.9}, new double[] {0, 3}))
                .hasMessageContaining("Survival rises at age 2");
    }
}
