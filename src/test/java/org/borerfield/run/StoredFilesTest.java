package org.borerfield.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a release wrote, which every later one must open. Never write them again; add a folder for a new format. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");

    @ParameterizedTest
    @ValueSource(strings = {"life-cycle", "resource-competition", "host-parasitoid"})
    void aStoredCheckpointRunsToItsEnd(String model) {
        try (Run run = Checkpoint.open(STORED.resolve(model + ".checkpoint"), 1)) {
            assertThat(run.progress()).isStrictlyBetween(0.5, 1.0);
            assertThat(run.field().orElseThrow().insects()).isPositive();
            assertThat(run.finish().courses(Source.AGENTS)).hasSize(2).allMatch(Course::complete);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"life-cycle", "resource-competition", "host-parasitoid"})
    void aStoredScenarioKeepsEveryValue(String model) {
        Scenario scenario = Study.load(STORED.resolve(model + ".yaml")).scenario();
        assertThat(scenario.resolved().yaml().lines())
                .containsAll(scenario.document().yaml().lines().toList());
    }

    @Test
    void aLaterFormatIsRefusedAsSuch() {
        assertThatThrownBy(() -> Study.of(Document.parse("format: 2\nmodel: new\nnew_key: 1", Path.of("a.yaml"))))
                .hasMessageContainingAll("a.yaml, line 1", "newer Borerfield");
    }
}
