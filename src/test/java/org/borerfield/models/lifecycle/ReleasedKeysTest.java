package org.borerfield.models.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.borerfield.io.Numbers;
import org.borerfield.run.Course;
import org.borerfield.run.Run;
import org.borerfield.run.Study;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Parameter;
import org.junit.jupiter.api.Test;

/** Every key of release 0.1.0 still takes effect under {@code --set} on the bundled coast, which has since gained new biology. */
class ReleasedKeysTest {
    private static final Document COAST = Document.load(Path.of("configs/kenya-coast.yaml"))
            .withAll(List.of(
                    "duration=400",
                    "output.every=100",
                    "field.width=10",
                    "field.height=10",
                    "landscape.size=1",
                    "management.releases.0.date=1992-05-01"));

    private static double[] outcome(Document document) {
        try (Run run = Run.solve(Study.of(document))) {
            Course course = run.results().equations();
            return DoubleStream.concat(
                            Arrays.stream(course.densities(course.size() - 1)),
                            course.seasons().stream()
                                    .flatMapToDouble(row -> DoubleStream.of(row.density(), row.yieldLoss())))
                    .toArray();
        }
    }

    @Test
    void eachBiologicalValueChangesTheEquations() {
        double[] usual = outcome(COAST);
        List<Parameter> released =
                Study.load(Path.of("src/test/resources/release-0.1.0/coast/scenario.yaml"))
                        .scenario()
                        .parameters()
                        .stream()
                        .filter(value -> value.given()
                                && value.key().matches("(parameters|calendar|initial)\\..*")
                                && value.value().matches("[\\d.]+")
                                && Double.parseDouble(value.value()) > 0)
                        // The equations have no distances, guinea grass does not grow here, and the coast is never hot
                        // enough for the optima to matter much.
                        .filter(value -> !value.key()
                                .matches(".*(guinea-grass|distance|wandering|ballooning|optimum|decline).*"))
                        .toList();
        assertThat(released).hasSizeGreaterThan(120);
        for (Parameter value : released) {
            double old = Double.parseDouble(value.value());
            double factor = value.key().matches(".*(day3|moth.life)")
                    ? 1.15
                    : value.key().matches(".*(clutch|eggs)") ? 0.5 : 0.9;
            double now = COAST.get(value.key()).map(Double::parseDouble).orElse(old);
            boolean whole =
                    List.of(int.class, Integer.class).contains(value.spec().type());
            double changed = whole ? (factor > 1 ? Math.ceil(now * factor) : Math.floor(now * factor)) : now * factor;
            assertThat(outcome(COAST.with(value.key(), Numbers.exact(changed))))
                    .as(value.key())
                    .isNotEqualTo(usual);
        }
    }
}
