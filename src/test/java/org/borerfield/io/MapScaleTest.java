package org.borerfield.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MapScaleTest {
    @TempDir
    Path folder;

    private static GridFile map(String name) {
        return GridFile.read(SampleFiles.stored("maps/" + name));
    }

    private static Map<Double, Integer> classes(GridFile grid) {
        Map<Double, Integer> counts = new HashMap<>();
        grid.visit(0, 0, grid.width(), grid.height(), (x, y, value) -> counts.merge(value, 1, Integer::sum));
        return counts;
    }

    @ParameterizedTest
    @CsvSource({
        "metres.tif,9.24",
        "degrees.tif,9.24",
        "deg-old.asc,27710",
        "feet.tif,3.048",
        "ghana-feet-v11.tif,3.048",
        "upper.ASC,3.048",
        "feet-beside.tif,3.048",
        "mercator.tif,6.16",
        "worldfile.tif,10",
        "own-mercator-feet.tif,2.1695",
        "web-mercator.asc,6.1616",
        "far-conic.asc,7.882"
    })
    void aCellHasItsSizeOnTheGround(String name, double metres) {
        assertThat(map(name).georeference().groundSize().orElseThrow()).isCloseTo(metres, withinPercentage(0.1));
    }

    @Test
    void aWorldFilePlacesItsMap() {
        assertThat(map("worldfile.tif").georeference()).isEqualTo(new Georeference(580_000, 9_560_000, 10, 10, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"masked.tif", "mask-beside.tif"})
    void maskedCellsHaveNoData(String name) {
        assertThat(classes(map(name))).isEqualTo(Map.of(1.0, 12, Double.NaN, 4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"zstd.tif", "predictor3.tif", "alpha.tif", "alpha-planar-zstd.tif"})
    void everyPackingGivesTheSameCells(String name) {
        assertThat(classes(map(name))).isEqualTo(Map.of(10.0, 6, 30.0, 1, 40.0, 8, 50.0, 1));
    }

    @Test
    void aHugeTileGivesAWindowAtItsOwnScale() {
        GridFile tile = map("tile.tif");
        int[] cells = {0};
        tile.visit(35_000, 35_970, 30, 30, (x, y, value) -> cells[0]++);
        assertThat(cells[0]).isEqualTo(900);
        // At 6° south a degree is 110,713 m by 110,586 m, and the tile has 12,000 cells to a degree.
        assertThat(tile.georeference(35_000, 35_970, 30, 30).groundSize().orElseThrow())
                .isCloseTo(9.2208, within(1e-3));
        assertThatThrownBy(() -> classes(tile)).hasMessageContaining("Take a window");
    }

    @Test
    void aFinePlotAtTheOriginIsNotInDegrees() {
        String grid = "ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 0.05\n1\n";
        assertThat(GridFile.read(SampleFiles.write(folder, "g.asc", grid))
                        .georeference()
                        .groundSize())
                .hasValue(0.05);
        assertThat(GridFile.read(SampleFiles.write(folder, "g.asc", grid.replace("xllcorner 0", "xllcorner 39")))
                        .notes())
                .singleElement()
                .asString()
                .contains("taken as degrees");
    }

    @Property(seed = "1", tries = 400)
    void aDamagedMapOrProjectionGivesCellsOrAClearError(@ForAll long seed) throws IOException {
        List<String> names = List.of(
                "zstd.tif", "predictor3.tif", "alpha.tif", "masked.tif", "own-mercator-feet.tif", "far-conic.prj");
        String name = names.get(Math.floorMod(seed, names.size()));
        Path own = Files.createTempDirectory("map");
        Path damaged = Files.write(
                own.resolve(name), SampleFiles.mutated(Files.readAllBytes(SampleFiles.stored("maps/" + name)), seed));
        Path grid = Files.copy(SampleFiles.stored("maps/far-conic.asc"), own.resolve("far-conic.asc"));
        try {
            GridFile read = GridFile.read(name.endsWith(".prj") ? grid : damaged);
            int[] cells = {0};
            read.visit(0, 0, 1, 1, (x, y, value) -> cells[0]++);
            assertThat(cells[0]).isEqualTo(1);
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith(own.toString());
        } finally {
            for (Path file : List.of(damaged, grid, own)) {
                Files.delete(file);
            }
        }
    }
}
