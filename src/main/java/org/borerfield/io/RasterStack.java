package org.borerfield.io;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;

/** Maps of one quantity on one grid: the bands of a GeoTIFF, or the times of a NetCDF variable. */
public sealed interface RasterStack extends AutoCloseable permits TiffStack, NetCdfStack {
    /** Whether the file starts as a GeoTIFF or a NetCDF file does. */
    static boolean matches(Path file) {
        String start = TextFile.start(file);
        return GeoTiff.matches(start) || NetCdfStack.matches(start);
    }

    /** Of a NetCDF file with several variables, the one whose name, in lower case, is among {@code variables} is read. */
    static RasterStack open(Path file, List<String> variables) {
        return GeoTiff.matches(TextFile.start(file)) ? new TiffStack(file) : NetCdfStack.open(file, variables);
    }

    /** How it was saved, such as "GeoTIFF". */
    String form();

    MapGrid grid();

    int layers();

    /** The month of each layer; none if the file gives no dates. */
    List<YearMonth> months();

    /** As the file writes it; empty if it names none. */
    String unit();

    /** Whether its values are whole numbers for which the file gives no scale. */
    boolean holdsWholeNumbers();

    /** What was assumed about its coordinates. */
    List<String> notes();

    /** A layer's cells row by row from the north-west, with the file's scale and offset applied. NaN is no data. */
    float[] read(int layer, MapGrid.Window window);

    @Override
    void close();
}
