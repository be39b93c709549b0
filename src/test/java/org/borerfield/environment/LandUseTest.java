package org.borerfield.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.borerfield.io.Georeference;
import org.borerfield.io.SampleFiles;
import org.borerfield.scenario.Document;
import org.borerfield.scenario.Key;
import org.borerfield.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LandUseTest {
    @TempDir
    Path folder;

    record Landscape(
            @Key(help = "classes") Map<String, String> classes,
            @Key(help = "window") LandUse.@Nullable Window window) {}

    record Keys(@Key(help = "landscape") Landscape landscape) {}

    private LandUse read(String keys) {
        Path file = SampleFiles.write(
                folder,
                "g.asc",
                "ncols 3\nnrows 3\nxllcorner 100\nyllcorner 200\ncellsize 10\n7 1 2\n7 -9999 3\n8 8 8\n");
        Scenario scenario = new Scenario(
                Document.parse("model: m\nduration: 1\nlandscape: {" + keys + "}", folder.resolve("s.yaml")),
                Map.of("m", Keys.class));
        Landscape landscape = scenario.keys(Keys.class).landscape();
        return LandUse.read(file, landscape.classes(), landscape.window(), scenario);
    }

    @Test
    void aWindowNeedsOnlyItsOwnClassesAndKnowsItsPlace() {
        LandUse land = read("classes: {1: maize, 2: napier, 3: none}, window: {x: 1, width: 2, height: 2}");
        assertThat(Arrays.asList(land.host(0, 0), land.host(1, 0), land.host(0, 1), land.host(1, 1)))
                .containsExactly("maize", "napier", null, null);
        assertThat(land.georeference()).isEqualTo(new Georeference(110, 210, 10, 10, true));
    }

    @Test
    void anUnmappedClassAndAWindowBeyondTheMapAreNamed() {
        assertThatThrownBy(() -> read("classes: {1: maize, 2: maize, 3: none}"))
                .hasMessageContainingAll("landscape.classes", "class 7 (2 cells), class 8 (3 cells)");
        assertThatThrownBy(() -> read("window: {y: 2, width: 1, height: 2}"))
                .hasMessageContainingAll("landscape.window", "3 cells wide");
    }
}
