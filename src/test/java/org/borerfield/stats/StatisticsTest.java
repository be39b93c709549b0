package org.borerfield.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.borerfield.stats.community.Diversity;
import org.borerfield.stats.community.Niche;
import org.borerfield.stats.community.Similarity;
import org.borerfield.stats.curves.BriereFit;
import org.borerfield.stats.curves.DegreeDayFit;
import org.borerfield.stats.curves.FunctionalResponse;
import org.borerfield.stats.curves.ResponseFit;
import org.borerfield.stats.dispersion.CountFit;
import org.borerfield.stats.dispersion.Dispersion;
import org.borerfield.stats.dispersion.VarianceLaws;
import org.borerfield.stats.sampling.Surveys;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Expected values are closed forms, or come from SciPy. */
class StatisticsTest {
    private static final Counts CLUMPED =
            Counts.of(new double[] {0, 1, 2, 3, 4, 5, 6, 7, 8}, new double[] {40, 25, 15, 9, 5, 3, 2, 0, 1});

    private static void close(Figure figure, double expected) {
        assertThat(figure.value()).isCloseTo(expected, withinPercentage(0.001));
    }

    @Test
    void theNegativeBinomialAgreesWithSciPy() {
        CountFit fit = CountFit.negativeBinomial(CLUMPED);
        close(fit.k().value(), 1.2792671);
        close(fit.aic(), 326.134595);
        close(fit.test().statistic(), 0.09833188);
        close(fit.test().p(), 0.9520231);
        close(CountFit.commonK(List.of(CLUMPED, CLUMPED)), 1.2792671);
    }

    @Test
    void indicesOfASmallSample() {
        Dispersion dispersion = new Dispersion(Counts.of(0, 0, 2, 6));
        close(dispersion.varianceToMean(), 4);
        close(dispersion.lexis(), 2);
        close(dispersion.charlier(), Math.sqrt(6) / 2);
        close(dispersion.morisita(), 4 * 32.0 / 56);
        close(dispersion.patchiness(), 2.5);
        close(dispersion.momentK(), 2 / 3.0);
        assertThat(dispersion.pattern()).contains(Dispersion.Pattern.AGGREGATED);
    }

    @Test
    void taylorsLawIsRecovered() {
        // The pair m - d, m + d has a variance of 2 d².
        VarianceLaws laws = VarianceLaws.of(DoubleStream.of(2, 5, 11, 30)
                .mapToObj(m -> Counts.of(m - Math.pow(m, 0.75), m + Math.pow(m, 0.75)))
                .toList());
        close(laws.taylorA().value(), 2);
        close(laws.taylorB().value(), 1.5);
    }

    @Test
    void aContingencyTableLeavesOutEmptyColumns() {
        ChiSquare test = ChiSquare.contingency(new double[][] {{20, 5, 0, 9}, {8, 14, 0, 11}});
        close(test.statistic(), 9.5932267);
        close(test.p(), 0.00825767);
    }

    @Test
    void nichesAndSimilarity() {
        close(Niche.breadth(2, 1, 1, 0), 16 / 6.0);
        close(Niche.overlap(new double[] {3, 4, 0}, new double[] {0, 10, 0}), 0.8);
        Similarity similarity = Similarity.of(new double[] {3, 4, 0, 0}, new double[] {1, 0, 2, 5});
        close(similarity.sorensen(), 0.4);
        close(similarity.brayCurtis(), 2 / 15.0);
    }

    @Test
    void surveys() {
        close(Estimate.share(12, 80).low(), 0.0879404);
        close(Surveys.chapman(99, 49, 9).value(), 499);
        Estimate schnabel =
                Surveys.schnabel(new double[] {0, 30, 50}, new double[] {30, 22, 40}, new double[] {0, 2, 5});
        close(schnabel.value(), 380);
        close(schnabel.low(), 2660 / 14.422675);
        close(schnabel.high(), 2660 / 2.814363);
        close(Surveys.density(new double[] {2, 4}, new double[] {2, 2}).high(), 1.5 + 0.5 * 12.706205);
        close(Survivorship.of(1000, 100, 50).get(0).killingPower(), 1);
    }

    @Test
    void hollingsDiscAgreesWithSciPyByBothLikelihoods() {
        double[] offered = {4, 4, 4, 8, 8, 8, 16, 16, 16, 32, 32, 32};
        double[] eaten = {3, 2, 3, 5, 4, 6, 7, 9, 6, 10, 8, 11};
        ResponseFit binomial = ResponseFit.of(FunctionalResponse.HOLLING_2, offered, eaten, 1, true);
        close(binomial.attack().value(), 0.86150999);
        close(binomial.handling().value(), 0.06529364);
        close(binomial.aic(), 41.7027726);
        ResponseFit normal = ResponseFit.of(FunctionalResponse.HOLLING_2, offered, eaten, 1, false);
        close(normal.attack().high(), 1.39116974);
        close(normal.handling().high(), 0.09772847);
    }

    @ParameterizedTest
    @EnumSource(FunctionalResponse.class)
    void everyResponseIsRecoveredFromItsOwnCurve(FunctionalResponse model) {
        double[] offered = {2, 5, 10, 20, 40, 80};
        ResponseFit fit = ResponseFit.of(
                model,
                offered,
                Arrays.stream(offered).map(n -> model.taken(n, 0.04, 1.5, 24)).toArray(),
                24,
                false);
        close(fit.attack().value(), 0.04);
        close(fit.taken(30), model.taken(30, 0.04, 1.5, 24));
    }

    @Property(seed = "1")
    void rogersEquationIsSolved(
            @ForAll @IntRange(min = 1, max = 100_000) int prey,
            @ForAll @DoubleRange(min = 0.01, max = 50) double a,
            @ForAll @DoubleRange(max = 5) double h) {
        double eaten = FunctionalResponse.ROGERS.taken(prey, a, h, 2);
        assertThat(prey * -Math.expm1(a * (h * eaten - 2))).isCloseTo(eaten, withinPercentage(0.001));
    }

    @Test
    void developmentAgreesWithSciPy() {
        double[] heat = {18, 20, 25, 30, 32, 35};
        BriereFit fit = BriereFit.of(
                heat,
                DoubleStream.of(82.0, 59.4, 32.8, 21.9, 24.2, 28.3)
                        .map(days -> 1 / days)
                        .toArray());
        close(fit.a().value(), 3.2495838e-5);
        close(fit.threshold().high(), 13.58404609 + 3.39797086);
        close(fit.upper().low(), 37.08925574 - 1.59463954);
        assertThat(fit.rate(fit.optimum().value()).value())
                .isGreaterThan(fit.rate(fit.optimum().value() + 0.01).value())
                .isGreaterThan(fit.rate(fit.optimum().value() - 0.01).value());
        DegreeDayFit line = DegreeDayFit.of(
                heat, Arrays.stream(heat).map(t -> (t - 11) / 250).toArray());
        close(line.threshold().value(), 11);
        close(line.degreeDays().value(), 250);
    }

    @Property(seed = "1")
    void aFrequencyTableIsTheSameAsItsUnitsAndIndicesKeepTheirBounds(
            @ForAll @net.jqwik.api.constraints.Size(min = 2, max = 30) List<@IntRange(max = 40) Integer> list) {
        double[] values = list.stream().mapToDouble(Integer::doubleValue).toArray();
        Counts table = Counts.of(
                values, DoubleStream.generate(() -> 2).limit(values.length).toArray());
        double[] twice = DoubleStream.concat(Arrays.stream(values), Arrays.stream(values))
                .toArray();
        assertThat(table.quantile(0.25))
                .isCloseTo(org.apache.commons.math3.stat.StatUtils.percentile(twice, 25), within(1e-9));
        assertThat(table.variance().value())
                .isCloseTo(org.apache.commons.math3.stat.StatUtils.variance(twice), within(1e-9));
        assertThat(new Diversity(values).pielou().orElse(0)).isBetween(0.0, 1 + 1e-12);
        assertThat(CountFit.negativeBinomial(table).aic().orElse(0))
                .isLessThanOrEqualTo(CountFit.poisson(table).aic().orElse(0) + 2 + 1e-6);
    }
}
