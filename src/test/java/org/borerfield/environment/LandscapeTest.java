package org.borerfield.environment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.borerfield.Studies;
import org.borerfield.field.Grid;
import org.borerfield.io.BadInputException;
import org.borerfield.models.Twins;
import org.borerfield.run.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LandscapeTest {
    private static List<String> rows(String landscape, int width, int height) {
        Study study = Studies.coast("field.width=" + width, "field.height=" + height, "landscape=" + landscape);
        Grid grid = study.twins().individuals().grid();
        return IntStream.range(0, height)
                .mapToObj(y -> IntStream.range(0, width)
                        .map(x -> grid.host(grid.cell(
                                grid.pixels().firstCell(x), grid.pixels().firstCell(y))))
                        .mapToObj(host -> host == grid.bare()
                                ? "."
                                : grid.hosts().get(host).substring(0, 1))
                        .collect(Collectors.joining()))
                .toList();
    }

    @Test
    void patternsLookAsTheyAreNamed() {
        assertThat(rows("{hosts: [maize]}", 3, 2)).containsExactly("mmm", "mmm");
        assertThat(rows("{pattern: strips, size: 3, hosts: [{host: maize, share: 2}, none]}", 7, 1))
                .containsExactly("mm.mm.m");
        assertThat(rows("{pattern: border, hosts: [maize], border: {host: napier, width: 1}}", 4, 3))
                .containsExactly("nnnn", "nmmn", "nnnn");
        assertThat(rows("{pattern: blocks, size: 2, hosts: [maize, sorghum]}", 4, 4))
                .containsExactly("mmss", "mmss", "ssmm", "ssmm");
        assertThat(rows("{pattern: plots, hosts: [maize, napier], patches: [{host: sorghum, x: 1, y: 0}]}", 3, 2))
                .containsExactly("msm", "nnn");
    }

    @Property(seed = "1", tries = 20)
    void aMosaicKeepsItsShares(@ForAll long seed, @ForAll @IntRange(min = 1, max = 99) int maize) {
        String cells = String.join(
                "",
                rows(
                        "{pattern: mosaic, size: 2, seed: " + seed + ", hosts: [{host: maize, share: " + maize
                                + "}, {host: napier, share: " + (100 - maize) + "}]}",
                        20,
                        20));
        assertThat(cells.chars().filter(cell -> cell == 'm').count()).isEqualTo(4L * maize);
    }

    @Test
    void aLandUseFileGivesTheField(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("farm.asc"),
                "ncols 3\nnrows 2\nxllcorner 500\nyllcorner 900\ncellsize 2\nNODATA_value -9\n1 1 2\n-9 2 2\n");
        assertThat(rows("{file: '" + file + "', classes: {1: maize, 2: napier}}", 3, 2))
                .containsExactly("mmn", ".nn");
    }

    @Test
    void anUnknownHostIsNamed() {
        assertThatThrownBy(() -> rows("{hosts: [maze]}", 2, 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("landscape.hosts.0.host", "Did you mean 'maize'");
    }

    @Test
    void seasonsFollowTheCalendarThroughLeapYears() {
        assertThat(Studies.coast("duration=400").twins().seasons())
                .containsExactly(
                        new Twins.Span("1991sr", -92, 24),
                        new Twins.Span("1992lr", 91, 212),
                        new Twins.Span("1992sr", 274, 390));
        assertThatThrownBy(() -> Studies.coast("calendar.seasons.sr.harvest=04-15"))
                .hasMessageContaining("overlaps");
    }
}
