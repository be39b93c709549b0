package org.borerfield.io;

import java.nio.file.Path;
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
        byte[] bytes = TextFile.bytes(file, MAX_BYTES);
        return GeoTiff.matches(bytes)
                ? new GeoTiff(bytes, file)
                : new AsciiGrid(TextFile.decode(bytes, file, null).text(), file);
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

    /** Visits each cell of a rectangle once, in no set order; x and y count from the grid's north-west corner. */
    void visit(int x, int y, int width, int height, Visitor visitor);
}
