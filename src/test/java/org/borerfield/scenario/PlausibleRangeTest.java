package org.borerfield.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.borerfield.io.BadInputException;
import org.borerfield.io.Numbers;
import org.borerfield.run.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlausibleRangeTest {
    private static final String SURVIVAL = "parameters.borers.partellus.larva.field_survival";
    private static final Document COAST = Document.load(Path.of("configs/kenya-coast.yaml"));

    private static Scenario coast(String assignment) {
        return Study.bind(COAST.with(assignment));
    }

    @Property(tries = 40, seed = "16")
    void aRangeIsTakenOnlyIfItHoldsItsValueAndThenSurvivesWriting(
            @ForAll @IntRange(max = 10) int low,
            @ForAll @IntRange(max = 10) int value,
            @ForAll @IntRange(max = 12) int high) {
        String written = SURVIVAL + "={value: " + value / 10.0 + ", range: [" + low / 10.0 + ", " + high / 10.0
                + "], source: mine}";
        if (low < high && low <= value && value <= high && high <= 10) {
            Scenario first = coast(written);
            Scenario again = Study.bind(Document.parse(first.resolved().yaml(), Path.of("again.yaml")));
            assertThat(again.ranges())
                    .containsEntry(SURVIVAL, new PlausibleRange(low / 10.0, high / 10.0, false))
                    .isEqualTo(first.ranges());
            assertThat(again.parameters().stream().map(Parameter::source))
                    .containsExactlyElementsOf(
                            first.parameters().stream().map(Parameter::source).toList());
        } else {
            assertThatThrownBy(() -> coast(written)).hasMessageContaining(SURVIVAL + ".range: ");
        }
    }

    @Test
    void aValueThatIsSetLosesItsRangeAndARangeCanBeSetAlone() {
        assertThat(coast(SURVIVAL + "=0.001").ranges()).doesNotContainKey(SURVIVAL);
        assertThat(coast(SURVIVAL + ".range=null").ranges()).doesNotContainKey(SURVIVAL);
        assertThat(coast(SURVIVAL + ".range=[0, 1]").ranges()).containsEntry(SURVIVAL, new PlausibleRange(0, 1, false));
        Document heir = Document.parse(
                "extends: configs/kenya-coast.yaml\nparameters: {borers: {partellus: {moth: {life: {range: [4, 30]}}}}}",
                Path.of("heir.yaml"));
        assertThat(Study.bind(heir).ranges())
                .containsEntry("parameters.borers.partellus.moth.life", new PlausibleRange(4, 30, true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration={value: 9, range: 3}           | such as [0.2, 0.9]
            duration={value: 9, range: [1, 5, 10]}  | such as [0.2, 0.9]
            duration={value: 9, range: [1, many]}   | but is 'many'
            duration={value: 9, range: [10, 1]}     | from a lower number
            duration={value: 9, range: [1, 5]}      | does not hold the value 9
            duration={range: [1, 5]}                | is written {value: 0.5, range
            replicates={value: 2, range: [1.5, 3]}  | a whole number
            title={value: Farm, range: [1, 3]}      | only a number can have a range
            """)
    void aBadRangeIsRefusedWithItsFix(String assignment, String message) {
        assertThatThrownBy(() -> coast(assignment))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"kenya-coast", "kitale", "fall-armyworm", "more-borers"})
    void everyBundledGuessHasARangeAndAnyMixOfTheirEndsIsAScenario(String name) {
        Document document = Document.load(Path.of("configs", name + ".yaml"));
        Scenario scenario = Study.bind(document);
        List<Parameter> guesses = scenario.parameters().stream()
                .filter(one -> one.source().matches("(?s)(assumed|calibrated).*"))
                .filter(one -> one.value().matches("-?[\\d.]+") && Double.parseDouble(one.value()) != 0)
                // Tables of a curve, and the whole numbers that lay out a run.
                .filter(one -> !one.key().matches(".*\\.(table\\..*|survival\\.day\\d+|size|times|every|onset\\.days)")
                        || one.key().matches("parameters.*size"))
                // This scenario is here for its two further species; its own layout is only a pattern to copy.
                .filter(one -> !name.equals("more-borers") || one.key().startsWith("parameters."))
                .toList();
        assertThat(guesses).hasSizeGreaterThan(60);
        assertThat(guesses.stream().filter(one -> one.range() == null).map(Parameter::key))
                .isEmpty();

        Random random = new Random(1);
        for (int mix = 0; mix < 20; mix++) {
            Map<String, String> ends = new LinkedHashMap<>();
            scenario.ranges()
                    .forEach((key, range) ->
                            ends.put(key, Numbers.exact(random.nextBoolean() ? range.low() : range.high())));
            assertThat(Study.bind(document.with(ends)).ranges()).isEmpty();
        }
    }
}
