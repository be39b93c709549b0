package org.borerfield.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A raster map: an ESRI ASCII grid or a GeoTIFF. Its cells are decoded as they are visited, and not kept. */
public sealed interface GridFile permits AsciiGrid, GeoTiff {
    long MAX_BYTES = 256L << 20;
    long MAX_CELLS = 400_000_000;

    /** Takes one cell. Row 0 is the northern one, and NaN stands for no data. */
    interface Visitor {
        void cell(int x, int y, double value);
    }

    static GridFile read(Path file) {
        // A pipe can be read only once, so its start cannot be looked at first.
        return Files.isRegularFile(file) && GeoTiff.matches(TextFile.start(file))
                ? new GeoTiff(file)
                : new AsciiGrid(TextFile.read(file, MAX_BYTES), file);
    }

    /** Whether the file starts as a grid does. */
    static boolean isGrid(Path file) {
        return Pattern.compile("\\A(II|MM)[*+]|(?im)^\\W*n(cols|rows)\\W+\\d")
                .matcher(TextFile.start(file))
                .find();
    }

    /** How it was saved, such as "GeoTIFF". */
    String form();

    int width();

    int height();

    Georeference georeference();

    /** Where a rectangle of cells lies, with the scale at its own centre. */
    default Georeference georeference(int x, int y, int width, int height) {
        return georeference().moved(x, height() - y - height);
    }

    /** What was assumed about its coordinates. */
    default List<String> notes() {
        return List.of();
    }

    /** Visits each cell of a rectangle once, in no set order; x and y count from the grid's north-west corner. */
    void visit(int x, int y, int width, int height, Visitor visitor);
}
