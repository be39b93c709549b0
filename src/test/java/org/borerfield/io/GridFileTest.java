package org.borerfield.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class GridFileTest {
    private static final double NONE = Double.NaN;
    private static final String CLEAN =
            "ncols 3\nnrows 2\nxllcorner 100\nyllcorner 200\ncellsize 10\nNODATA_value -9999\n1 2 3\n4 -9999 6\n";

    @TempDir
    Path folder;

    private static double[] cells(GridFile grid) {
        double[] cells = new double[grid.width() * grid.height()];
        grid.visit(0, 0, grid.width(), grid.height(), (x, y, value) -> cells[y * grid.width() + x] = value);
        return cells;
    }

    static Stream<String> ordinaryForms() {
        return Stream.of(
                CLEAN,
                CLEAN.toUpperCase(Locale.ROOT).replace("\n", " \r\n"),
                CLEAN.replace("xllcorner 100", "xllcenter 105").replace("yllcorner 200", "yllcenter 205"),
                CLEAN.replace("cellsize 10", "dx 10\ndy 10"),
                CLEAN.replace("-9999", "nan"),
                CLEAN.replace("NODATA_value -9999\n", ""),
                CLEAN.replace("1 2 3\n4 ", "1\n2\n\n3 4\t"),
                CLEAN.replace("cellsize 10", "cellsize ,100E+02").replace("1 2 3", "1,0 2,000 3,0"),
                "\uFEFF# exported\n" + CLEAN);
    }

    @ParameterizedTest
    @MethodSource("ordinaryForms")
    void anOrdinaryGridReadsAsACleanOne(String text) {
        GridFile grid = GridFile.read(SampleFiles.write(folder, "g.asc", text));
        assertThat(cells(grid)).containsExactly(1, 2, 3, 4, NONE, 6);
        assertThat(grid.georeference()).isEqualTo(new Georeference(100, 200, 10, 10, true));
    }

    @ParameterizedTest
    @CsvSource({
        "nrows 2,nrows 1000000000,more cells than the file holds",
        "4 -9999 6,4 -9999,holds 5 values",
        "4 -9999 6,4 5 6 7,line 8: there are more values",
        "1 2 3,1 x 3,line 7: 'x' is not a number",
        "cellsize,celsize,Did you mean 'cellsize'",
        "ncols 3,ncols 2.5,whole number"
    })
    void aFaultIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> cells(GridFile.read(SampleFiles.write(folder, "g.asc", CLEAN.replace(good, bad)))))
                .hasMessageContainingAll("g.asc", message);
    }

    @Test
    void whatIsWrittenReadsBack() {
        Georeference degrees = new Georeference(39.5, -4.25, 0.00025, 0.0005, false);
        double[] values = {0.1, NONE, -9999, 1e-7, 3, 1.234};
        GridFile grid = GridFile.read(SampleFiles.write(folder, "g.asc", AsciiGrid.write(degrees, 3, 2, values)));
        assertThat(cells(grid)).containsExactly(values);
        assertThat(grid.georeference())
                .usingRecursiveComparison()
                .ignoringFields("eastScale", "northScale")
                .isEqualTo(degrees);
    }

    @Test
    void readsAGeoTiffWithItsPlace() {
        GridFile grid = GridFile.read(SampleFiles.write(folder, "g.tif", SampleFiles.geoTiff(2)));
        assertThat(cells(grid)).containsExactly(1, 2, 300, NONE, -7, 2);
        assertThat(grid.georeference()).isEqualTo(new Georeference(500, 8940, 30, 30, true));
        assertThatThrownBy(() -> GridFile.read(SampleFiles.write(folder, "g.tif", SampleFiles.geoTiff(1_000_000_000))))
                .hasMessageContaining("beyond the limit");
    }

    /** Written by the JDK, which shares no code with the reader; cell x, y holds (7x + y) mod 200. */
    private static byte[] tiff(String compression, boolean tiled) throws IOException {
        BufferedImage image = new BufferedImage(37, 21, BufferedImage.TYPE_BYTE_GRAY);
        image.getRaster()
                .setPixels(
                        0,
                        0,
                        37,
                        21,
                        IntStream.range(0, 37 * 21)
                                .map(i -> (7 * (i % 37) + i / 37) % 200)
                                .toArray());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionType(compression);
        if (tiled) {
            settings.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setTiling(16, 16, 0, 0);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), settings);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"LZW,false", "LZW,true", "ZLib,true", "Deflate,false", "PackBits,false"})
    void readsAWindowOfStripsAndTiles(String compression, boolean tiled) throws IOException {
        Set<Integer> seen = new HashSet<>();
        GridFile.read(SampleFiles.write(folder, "g.tif", tiff(compression, tiled)))
                .visit(5, 9, 32, 12, (x, y, value) -> {
                    assertThat(value).isEqualTo((7 * x + y) % 200);
                    assertThat(x >= 5 && y >= 9 && seen.add(100 * y + x)).isTrue();
                });
        assertThat(seen).hasSize(32 * 12);
    }

    @Property(seed = "1", tries = 600)
    void aDamagedGridGivesCellsOrAClearError(@ForAll long seed) throws IOException {
        int form = Math.floorMod(seed, 4);
        byte[] valid = form == 0
                ? CLEAN.getBytes(StandardCharsets.UTF_8)
                : form == 1 ? SampleFiles.geoTiff(2) : tiff(form == 2 ? "LZW" : "PackBits", form == 2);
        Path file = Files.createTempFile("grid", "");
        try {
            GridFile grid = GridFile.read(Files.write(file, SampleFiles.mutated(valid, seed)));
            long[] visited = {0};
            grid.visit(0, 0, grid.width(), grid.height(), (x, y, value) -> visited[0]++);
            assertThat(visited[0]).isEqualTo((long) grid.width() * grid.height());
        } catch (BadInputException e) {
            assertThat(e).hasMessageStartingWith(file.toString());
        } finally {
            Files.delete(file);
        }
    }
}
