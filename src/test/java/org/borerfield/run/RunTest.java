package org.borerfield.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.borerfield.Studies;
import org.borerfield.io.BadInputException;
import org.borerfield.models.seasons.SeasonRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RunTest {
    @TempDir
    Path folder;

    static Stream<Study> studies() {
        return Stream.of(
                Studies.coast(
                        "management.sprays=[{threshold: 0.3, kills_small: 0.5, kills_large: 0.1, kills_wasps: 0.5}]",
                        "duration=230",
                        "evidence.without_releases=true",
                        "replicates=1"),
                Studies.coast("agents.mixing=well-mixed", "duration=100"),
                Studies.reference(
                        "logistic",
                        "field.width=70",
                        "duration=60",
                        "initial.population=5",
                        "replicates=2",
                        "agents.mixing=shuffled"),
                Studies.reference("host-competition", "field.width=70", "duration=150", "replicates=2"),
                Studies.reference("host-parasitoid-stable", "field.width=40", "duration=4", "replicates=2"),
                Studies.reference(
                        "resource-competition-25c", "field.width=34", "duration=10", "output.every=2", "replicates=2"));
    }

    private static List<String> rows(Study study, int threads) {
        try (Run run = Run.start(study, threads)) {
            return Studies.rows(run);
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void neitherThreadsNorACheckpointChangeARun(Study study) {
        Path file = folder.resolve("run.checkpoint");
        List<String> whole;
        List<SeasonRow> seasons;
        try (Run run = Run.start(study, 1)) {
            while (run.progress() < 0.3) {
                run.step();
            }
            Checkpoint.save(run, file);
            whole = Studies.rows(run);
            seasons = run.results().courses(Source.AGENTS).get(0).seasons();
        }
        assertThat(rows(study, 7)).isEqualTo(whole);
        try (Run resumed = Checkpoint.open(file, 2)) {
            assertThat(resumed.progress()).isGreaterThanOrEqualTo(0.3);
            assertThat(Checkpoint.difference(study, resumed)).isEmpty();
            assertThat(Studies.rows(resumed)).isEqualTo(whole);
            assertThat(resumed.results().courses(Source.AGENTS).get(0).seasons())
                    .isEqualTo(seasons);
        }
    }

    @Test
    void seedsThatDifferOnlyInTheirHighBitsDiffer() {
        Study study = Studies.reference("logistic", "field.width=8", "duration=100", "replicates=2");
        assertThat(rows(study.with("seed", 1L + (1L << 40)), 1)).isNotEqualTo(rows(study, 1));
        List<Course> replicates = Run.toEnd(study).courses(Source.AGENTS);
        assertThat(replicates.get(0).values(0)).isNotEqualTo(replicates.get(1).values(0));
    }

    @Test
    void aDamagedCheckpointIsNamedAndTheOneBeforeSurvives() throws IOException {
        Path file = folder.resolve("run.checkpoint");
        try (Run run = Run.start(Studies.reference("logistic", "field.width=8"), 1)) {
            Checkpoint.save(run, file);
            run.step();
            Checkpoint.save(run, file);
            byte[] bytes = Files.readAllBytes(file);
            bytes[bytes.length / 2] ^= 1;
            Files.write(file, bytes);
            assertThatThrownBy(() -> Checkpoint.open(file, 1))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContainingAll("is damaged", "run.checkpoint.previous");
            Checkpoint.save(run, file);
            assertThat(Checkpoint.isSound(Checkpoint.previous(file))).isTrue();
        }
    }

    @Test
    void aLongRunKeepsFewPointsButWritesThemAll() {
        try (Run run = Run.solve(Studies.reference("logistic", "duration=100000", "output.every=1"))) {
            assertThat(run.results().equations().size()).isLessThanOrEqualTo(3002);
            assertThat(Studies.rows(run)).hasSize(100_001).last().asString().startsWith("EQUATIONS 0 100000.0");
        }
    }
}
