package org.borerfield.gui.form;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.borerfield.gui.live.Problems;
import org.borerfield.io.BadInputException;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DraftTest {
    private static final Study COAST = Study.load(Path.of("configs/kenya-coast.yaml"));
    private static final Study LOGISTIC = Study.load(Path.of("configs/logistic.yaml"));

    private static Item item(Draft draft, String key) {
        return draft.everyItem()
                .filter(item -> item.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static String problem(Draft draft) {
        try {
            Study.of(draft.document());
            return "";
        } catch (BadInputException refused) {
            return Problems.describe(refused);
        }
    }

    private static List<String> values(Study study) {
        return study.scenario().parameters().stream()
                .map(value -> value.key() + "=" + value.value())
                .toList();
    }

    static Stream<Example> examples() {
        return Example.all().stream().filter(Example::isScenario);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyValueHasAnEditorThatGivesItBackUnchanged(Example example) {
        Study study = Study.of(example.document());
        Draft draft = new Draft(study);
        List<Item> editors =
                draft.everyItem().filter(item -> item.shape().typed()).toList();
        assertThat(study.scenario().parameters())
                .filteredOn(value -> !value.key().matches("format|model"))
                .allMatch(value -> editors.stream().anyMatch(item -> (value.key() + ".").startsWith(item.key() + ".")));
        editors.forEach(item -> draft.type(item, draft.text(item) + " "));
        assertThat(values(Study.of(draft.document()))).isEqualTo(values(study));
    }

    @Test
    void aChangedValueLosesItsSourceAndGetsItBackWhenTypedBack() {
        Draft draft = new Draft(LOGISTIC);
        Item rate = item(draft, "parameters.rate");
        String own = draft.text(rate);
        draft.type(rate, "0.5");
        assertThat(draft.document().yaml()).contains("rate: 0.5").doesNotContain("Table 2.3");
        draft.type(rate, own);
        assertThat(draft.document().yaml()).contains("Table 2.3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            duration | 2,5 | decimal point
            duration | a: b | must be a number
            duration | | is missing
            start | 1992-02-30 | year-month-day
            initial.partellus | -1 | from 0 to 1000
            landscape.hosts.0.host | maiz | maize
            agents.set | {a: | not valid YAML
            """)
    void aWrongValueIsBlamedOnItsOwnRow(String key, String typed, String advice) {
        Draft draft = new Draft(COAST);
        draft.type(item(draft, key), Objects.requireNonNullElse(typed, ""));
        assertThat(problem(draft)).contains(advice).doesNotContain("--set");
        assertThat(draft.blamed(problem(draft))).isEqualTo(key);
    }

    @Test
    void anOptionalGroupCanBeAddedAndFilledIn() {
        Draft draft = new Draft(COAST);
        assertThat(item(draft, "landscape.border").shape()).isEqualTo(Item.Shape.ABSENT);
        draft.change(document -> document.with("landscape.border", "{}"));
        assertThat(draft.blamed(problem(draft))).isEqualTo("landscape.border.host");
        draft.type(item(draft, "landscape.border.host"), "napier");
        draft.type(item(draft, "landscape.border.width"), "2");
        assertThat(problem(draft)).isEmpty();
    }

    @Property(seed = "1")
    void anyTitleStaysTheTextThatWasTyped(
            @ForAll @net.jqwik.api.constraints.CharRange(from = ' ', to = '~') String typed) {
        Draft draft = new Draft(LOGISTIC);
        draft.type(item(draft, "title"), typed);
        Document saved = Document.parse(draft.document().yaml(), Path.of("saved.yaml"));
        assertThat(saved.get("title").orElse("")).isEqualTo(typed.strip());
    }
}
