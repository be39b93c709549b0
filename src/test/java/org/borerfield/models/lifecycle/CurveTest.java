package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.borerfield.models.lifecycle.keys.Curve;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each curve against values worked by hand. */
class CurveTest {
    record Holder(@Key(help = "a rate") Curve rate) {}

    private static Curve curve(String yaml) {
        return Document.parse("rate: " + yaml, Path.of("curve.yaml"))
                .bind(Holder.class)
                .rate();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.3 | 40 | 0.3",
                "{days: 4} | 40 | 0.25",
                "{threshold: 10, degree_days: 100} | 25 | 0.15",
                "{threshold: 10, degree_days: 100} | 9 | 0",
                "{threshold: 10, degree_days: 100, optimum: 30} | 35 | 0.2",
                "{threshold: 10, degree_days: 100, optimum: 30, decline: 0.1} | 33 | 0.14",
                "{threshold: 10, degree_days: 100, optimum: 30, decline: 0.1} | 45 | 0",
                "{threshold: 10, briere: 0.00002, upper: 34} | 25 | 0.0225",
                "{threshold: 10, briere: 0.00002, upper: 34} | 35 | 0",
                "{exponential: {rate: 0.1, at: 20, slope: 0.0693147}} | 30 | 0.2",
                "{table: {celsius: [10, 20, 30], values: [0.4, 0.2, 0.6]}} | 25 | 0.4",
                "{table: {celsius: [10, 20, 30], values: [0.4, 0.2, 0.6]}} | 15 | 0.3",
                "{table: {celsius: [10, 20, 30], values: [0.4, 0.2, 0.6]}} | 0 | 0.4",
                "{table: {celsius: [10, 20, 30], values: [0.4, 0.2, 0.6]}} | 50 | 0.6",
                "{table: {celsius: [20, 30], days: [10, 5]}} | 25 | 0.15",
                "{table: {celsius: [20, 30], days: [10, 5]}} | 15 | 0.05",
                "{table: {celsius: [20, 30], days: [10, 5]}} | 5 | 0",
                "{sharpe_schoolfield: {rate: 0.1, activation: 15000, high: {enthalpy: 90000, temperature: 25}}} | 25 | 0.05",
                "{sharpe_schoolfield: {rate: 0.1, activation: 15000, low: {enthalpy: -90000, temperature: 25}}} | 25 | 0.05",
                // 0.1 × 308.15 / 298.15 × exp(15000 / 1.987 × 10 / (298.15 × 308.15)), and then halved at 35 °C.
                "{sharpe_schoolfield: {rate: 0.1, activation: 15000}} | 35 | 0.235057",
                "{sharpe_schoolfield: {rate: 0.1, activation: 15000, high: {enthalpy: 90000, temperature: 35}}} | 35 | 0.117528"
            })
    void followsItsFormula(String yaml, double celsius, double expected) {
        assertThat(curve(yaml).at(celsius)).isCloseTo(expected, within(2e-6));
        assertThat(curve(yaml).times(3).at(celsius)).isCloseTo(3 * expected, within(6e-6));
    }

    @Test
    void aWarmAfternoonCountsOnADayWhoseMeanIsAtTheThreshold() {
        // The mean of the positive half of a sine wave of amplitude 5, over the whole day, is 5 / pi.
        assertThat(curve("{threshold: 10, degree_days: 100}").daily(5, 15))
                .isCloseTo(5 / Math.PI / 100, withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{} | needs a number",
                "{days: 3, threshold: 1, degree_days: 9} | just one of",
                "{degree_days: 9} | rate.threshold",
                "{threshold: 10, briere: 1, upper: 9} | rate.upper",
                "{threshold: 10, degree_days: 9, optimum: 10} | rate.optimum",
                "{table: {celsius: [20, 20], values: [1, 2]}} | rising order",
                "{table: {celsius: [10, 20], values: [1]}} | one number for each",
                "{sharpe_schoolfield: {rate: 1, activation: 1, low: {enthalpy: 5, temperature: 5}}} | must be negative"
            })
    void aCurveThatMakesNoSenseIsRefused(String yaml, String message) {
        assertThatThrownBy(() -> curve(yaml)).hasMessageContainingAll("curve.yaml", message);
    }
}
