package org.borerfield.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.borerfield.meanfield.Trajectory;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Settings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reference solutions come from SciPy and from direct iteration; see reference/README.md. */
class ReferenceSolutionsTest {
    static Stream<Path> references() throws IOException {
        return yaml(Path.of("src/test/resources/reference"));
    }

    static Stream<Path> shipped() throws IOException {
        Stream<Path> papers = Stream.of();
        for (String paper : List.of("karuku", "otieno", "mwalusepo", "felix")) {
            papers = Stream.concat(papers, yaml(Path.of("configs", paper)));
        }
        return Stream.concat(
                papers,
                references()
                        .map(file -> Path.of(
                                "configs", Document.load(file).get("model").orElseThrow() + ".yaml"))
                        .distinct());
    }

    private static Stream<Path> yaml(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("references")
    void matchesTheIndependentSolutionToSixDigits(Path file) throws IOException {
        Study study = Study.load(file);
        List<String> lines = Files.readAllLines(Path.of(file.toString().replace(".yaml", ".csv")));
        List<Series> series = study.twins().series();
        Settings settings = study.scenario().settings();
        assertThat(lines).hasSize(1 + settings.outputs() * series.size());
        Trajectory trajectory = study.twins().equations().start();
        for (int row = 0; row < lines.size() - 1; row++) {
            String[] cells = lines.get(row + 1).split(",", -1);
            trajectory.advanceTo(Double.parseDouble(cells[0]));
            double expected = Double.parseDouble(cells[3]);
            assertThat(series.get(row % series.size())).isEqualTo(new Series(cells[1], cells[2], ""));
            // The references have an absolute tolerance of their own, so their tiniest values are rough.
            assertThat(trajectory.densities()[row % series.size()])
                    .as(lines.get(row + 1))
                    .isCloseTo(expected, within(1e-6 * expected + 1e-12));
        }
    }

    @ParameterizedTest
    @MethodSource("shipped")
    void shippedScenariosHaveATitleAndSourcesAndDoNotDependOnHowTimeIsDivided(Path file) {
        Study study = Study.load(file);
        assertThat(study.scenario().settings().title()).isNotBlank();
        assertThat(study.scenario().parameters())
                .filteredOn(one -> one.given() && one.key().matches("(parameters|initial)\\..*"))
                .allSatisfy(one -> assertThat(one.source()).as(one.key()).isNotBlank());
        double end = study.scenario().settings().duration();
        Trajectory atOnce = study.twins().equations().start();
        atOnce.advanceTo(end);
        Trajectory inPieces = study.twins().equations().start();
        for (int piece = 1; piece <= 97; piece++) {
            inPieces.advanceTo(end * piece / 97);
        }
        assertThat(inPieces.densities()).isEqualTo(atOnce.densities());
    }
}
