package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.borerfield.field.Field;
import org.borerfield.models.Series;
import org.borerfield.models.seasons.SeasonRow;
import org.borerfield.run.Checkpoint;
import org.borerfield.run.Course;
import org.borerfield.run.Run;
import org.borerfield.run.SeasonResults;
import org.borerfield.run.Source;
import org.borerfield.run.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored scenarios and checkpoints of release 0.1.0, against the results that that release gave for them. */
class ReleasedResultsTest {
    private static final Path STORED = Path.of("src/test/resources/release-0.1.0");

    private static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    private static double number(String text) {
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    private static void assertSame(double found, double stored, String[] row) {
        assertThat(found)
                .as(String.join(",", row))
                .isCloseTo(stored, within(1e-30 + 1e-8 * Math.abs(Double.isNaN(stored) ? 0 : stored)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"coast", "managed"})
    void theEquationsAreTheSame(String name) throws IOException {
        Study study = Study.load(STORED.resolve(name).resolve("scenario.yaml"));
        try (Run run = Run.solve(study)) {
            Course equations = run.results().equations();
            List<String[]> stored = new ArrayList<>(rows(STORED.resolve(name).resolve("densities.csv")));
            stored.addAll(rows(STORED.resolve(name).resolve("stages.csv")));
            assertThat(stored).hasSize(equations.size() * study.twins().series().size());
            for (String[] row : stored) {
                int series = study.twins().series().indexOf(new Series(row[4], row[5], row.length > 7 ? row[7] : ""));
                assertSame(
                        equations.values(series)[Arrays.binarySearch(equations.times(), number(row[2]))],
                        number(row[6]),
                        row);
            }
            List<String[]> seasons = rows(STORED.resolve(name).resolve("seasons.csv")).stream()
                    .filter(row -> row[0].equals("equations"))
                    .toList();
            assertThat(equations.seasons()).hasSameSizeAs(seasons);
            for (int i = 0; i < seasons.size(); i++) {
                SeasonRow found = equations.seasons().get(i);
                String[] row = seasons.get(i);
                assertThat(List.of(found.season(), found.population())).containsExactly(row[2], row[3]);
                assertSame(found.density(), number(row[4]), row);
                assertSame(found.parasitism(), number(row[5]), row);
                assertSame(found.yieldLoss(), number(row[6]), row);
            }
        }
    }

    /** Welch's tests of 24 replicates against 24, for 28 figures. Together they raise a false alarm 1% of the time. */
    @Test
    void theIndividualsAgreeWithinTheirNoise() throws IOException {
        SeasonResults now =
                Run.toEnd(Study.load(STORED.resolve("managed/scenario.yaml"))).seasons();
        List<String[]> stored = rows(STORED.resolve("managed/seasons.csv"));
        assertThat(now.seasons()).hasSize(4);
        for (String season : now.seasons()) {
            for (String population : now.populations()) {
                compare(now, stored, season, population, 4, SeasonRow::density);
            }
            compare(now, stored, season, "partellus", 6, SeasonRow::yieldLoss);
        }
    }

    private static void compare(
            SeasonResults now,
            List<String[]> stored,
            String season,
            String population,
            int column,
            ToDoubleFunction<SeasonRow> figure) {
        double[] before = stored.stream()
                .filter(row -> row[0].equals("agents") && row[2].equals(season) && row[3].equals(population))
                .mapToDouble(row -> number(row[column]))
                .toArray();
        double[] after = now.values(Source.AGENTS, season, population, figure);
        if (!Arrays.equals(before, after)) {
            assertThat(new org.apache.commons.math3.stat.inference.TTest().tTest(before, after))
                    .as(season + " " + population)
                    .isGreaterThan(0.01 / 28);
        }
    }

    @Test
    void aCheckpointHoldsEveryInsectAndRunsOn() throws IOException {
        try (Run run = Checkpoint.open(STORED.resolve("managed.checkpoint"), 1)) {
            Field field = run.field().orElseThrow();
            assertThat(field.ecology().roster().kinds().stream()
                            .map(kind -> kind.species() + "," + kind.stage() + "," + field.total(kind)))
                    .containsExactlyElementsOf(Files.readAllLines(STORED.resolve("checkpoint-counts.csv")));
            // No moth may outlive her seven days, although her life is now kept in another unit.
            List<Long> moths = new ArrayList<>();
            field.survey()
                    .forEach(
                            field.ecology().roster().kinds().stream()
                                    .filter(kind -> kind.stage().equals("moth"))
                                    .toList(),
                            (kind, cell, id) -> moths.add(id));
            run.step();
            assertThat(moths).anyMatch(id -> field.survey().find(id).isPresent());
            IntStream.range(0, 6).forEach(day -> run.step());
            assertThat(moths).noneMatch(id -> field.survey().find(id).isPresent());
            assertThat(run.finish().courses(Source.AGENTS).get(0).seasons())
                    .extracting(SeasonRow::season)
                    .contains("2001lr", "2001sr");
        }
    }

    @Test
    void aCheckpointWithCoarseCellsKeepsItsLonePlants() {
        try (Run run = Checkpoint.open(STORED.resolve("coarse.checkpoint"), 1)) {
            assertThat(run.field().orElseThrow().grid().width()).isEqualTo(32);
            assertThat(run.finish().courses(Source.AGENTS)).allMatch(Course::complete);
        }
    }
}
