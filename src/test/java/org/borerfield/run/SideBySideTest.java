package org.borerfield.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.borerfield.Studies;
import org.borerfield.field.Field;
import org.borerfield.io.RunFailedException;
import org.borerfield.scenario.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SideBySideTest {
    private static final Study COAST = Studies.coast(
            "field.width=42", "field.height=42", "duration=240", "replicates=3", "evidence.without_releases=true");

    @TempDir
    Path folder;

    static Stream<Study> studies() {
        return Stream.of(
                COAST,
                Studies.reference("logistic", "field.width=20", "duration=200", "replicates=40"),
                // Some replicates pass this limit and the others go on.
                Studies.reference("logistic", "field.width=4", "duration=400", "replicates=12", "agents.limit=268"),
                // The equations pass this one too, so the first replicate ends the run.
                Studies.reference("exponential", "field.width=10", "replicates=6", "agents.limit=3000"));
    }

    /** Everything that a finished run gives, apart from its timing. */
    private static List<Object> outcome(Run run) {
        List<Object> outcome = new ArrayList<>(Studies.rows(run));
        Results results = run.results();
        for (Source source : Source.values()) {
            results.courses(source).forEach(course -> outcome.add(course.seasons()));
        }
        outcome.add(results.stops());
        outcome.add(results.agentSteps());
        outcome.add(results.snapshots().size());
        outcome.add(run.field().map(Field::insects));
        return outcome;
    }

    private static List<Object> stepByStep(Study study) {
        try (Run run = Run.start(study, 1)) {
            while (!run.over()) {
                run.step();
            }
            return outcome(run);
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void anyNumberOfThreadsGivesTheOutcomeOfOne(Study study) {
        List<Object> expected = stepByStep(study);
        for (int threads : new int[] {2, 9}) {
            try (Run run = Run.start(study, threads)) {
                assertThat(outcome(run)).isEqualTo(expected);
            }
        }
    }

    private static double inOrder(Run run) {
        return (run.results().ended() + run.field().orElseThrow().time() % 240 / 240) / 6;
    }

    @Test
    void aCheckpointKeepsTheEarlyWork() {
        Path file = folder.resolve("run.checkpoint");
        double saved;
        try (Run run = Run.start(COAST, 3)) {
            while (run.progress() <= inOrder(run) && !run.over()) {
                run.stepSideBySide();
            }
            saved = run.progress();
            assertThat(saved).isGreaterThan(inOrder(run));
            Checkpoint.save(run, file);
        }
        List<Object> expected = stepByStep(COAST);
        for (int threads : new int[] {1, 2}) {
            try (Run resumed = Checkpoint.open(file, threads)) {
                double progress = resumed.progress();
                assertThat(progress).isEqualTo(saved);
                while (resumed.stepSideBySide()) {
                    assertThat(resumed.progress()).isBetween(progress - 1e-12, 1.0);
                    progress = resumed.progress();
                }
                assertThat(outcome(resumed)).isEqualTo(expected);
            }
        }
        // The window takes single steps, and must be shown every day of each replicate.
        try (Run resumed = Checkpoint.open(file, 2)) {
            double time = resumed.field().map(Field::time).orElse(240.0);
            while (resumed.step()) {
                double now = resumed.field().orElseThrow().time();
                assertThat(now).isEqualTo((time + 1) % 241);
                time = now;
            }
            assertThat(outcome(resumed)).isEqualTo(expected);
        }
    }

    @Test
    void aFaultIsReportedAsOnOneThread() {
        Study study = Study.of(Document.parse(
                "{model: faulty, seed: 2, duration: 2, replicates: 30, field: {width: 2, height: 1}, agents: {step: 1}}",
                Path.of("a.yaml")));
        Throwable alone = catchThrowable(() -> stepByStep(study));
        assertThat(alone).isInstanceOf(RunFailedException.class).hasMessageNotContaining("replicate 1:");
        try (Run run = Run.start(study, 4)) {
            assertThat(catchThrowable(run::finish)).hasMessage(alone.getMessage());
        }
    }
}
