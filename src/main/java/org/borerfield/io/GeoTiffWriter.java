package org.borerfield.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FieldType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.FileDirectoryEntry;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TIFFImage;
import mil.nga.tiff.TiffWriter;
import mil.nga.tiff.util.TiffConstants;

/** Writes maps as GeoTIFFs of real numbers, in the coordinate system of the map that they were made from. */
public final class GeoTiffWriter {
    private static final float NO_DATA = -9999;
    private static final int RASTER_TYPE = 1025;
    private static final int PIXEL_IS_AREA = 1;
    private static final long MAX_COMPANION_BYTES = 1 << 20;

    private final List<FileDirectoryEntry> system = new ArrayList<>();
    private String systemText = "";

    /** For maps that have no coordinate system. */
    public GeoTiffWriter() {}

    /** For maps in the coordinate system of a GeoTIFF, or of any grid with a .prj or .aux.xml beside it. */
    public GeoTiffWriter(Path original) {
        try {
            if (GeoTiff.matches(TextFile.start(original))) {
                copyKeys(TiffTags.of(new TiffBytes(original)).get(0));
            }
        } catch (IOException e) {
            throw new BadInputException(original + ": can no longer be read", e);
        }
        systemText = Companions.metadata(original)
                .flatMap(file -> Pattern.compile("(?s)<SRS[^>]*>(.*?)</SRS>")
                        .matcher(TextFile.read(file, MAX_COMPANION_BYTES))
                        .results()
                        .findFirst())
                .map(found -> found.group(1))
                .or(() ->
                        Companions.projection(original).map(file -> escaped(TextFile.read(file, MAX_COMPANION_BYTES))))
                .orElse("");
    }

    /** For maps in degrees of longitude and latitude on WGS 84. */
    static GeoTiffWriter inDegrees() {
        GeoTiffWriter writer = new GeoTiffWriter();
        // A header for three keys: a geographic model, cells that are areas, and EPSG:4326.
        List<Integer> keys = List.of(1, 1, 0, 3, 1024, 0, 1, 2, RASTER_TYPE, 0, 1, PIXEL_IS_AREA, 2048, 0, 1, 4326);
        writer.system.add(new FileDirectoryEntry(FieldTagType.GeoKeyDirectory, FieldType.SHORT, keys.size(), keys));
        return writer;
    }

    /** For maps in a system that is given as well-known text. */
    static GeoTiffWriter inSystem(String text) {
        GeoTiffWriter writer = new GeoTiffWriter();
        writer.systemText = escaped(text);
        return writer;
    }

    private static String escaped(String text) {
        return text.strip().replace("&", "&amp;").replace("<", "&lt;");
    }

    private void copyKeys(TiffTags tags) {
        int directory = FieldTagType.GeoKeyDirectory.getId();
        int numbers = FieldTagType.GeoDoubleParams.getId();
        List<Integer> keys = new ArrayList<>();
        for (int i = 0; i < tags.count(directory); i++) {
            // The new map is tied by its corner, even if the original was tied by the middle of a cell.
            boolean rasterType = i > 3 && i % 4 == 3 && keys.get(i - 3) == RASTER_TYPE;
            keys.add(rasterType ? PIXEL_IS_AREA : (int) tags.number(directory, i));
        }
        if (!keys.isEmpty()) {
            system.add(new FileDirectoryEntry(FieldTagType.GeoKeyDirectory, FieldType.SHORT, keys.size(), keys));
        }
        if (tags.count(numbers) > 0) {
            system.add(doubles(
                    FieldTagType.GeoDoubleParams,
                    IntStream.range(0, tags.count(numbers))
                            .mapToDouble(i -> tags.number(numbers, i))
                            .toArray()));
        }
        String texts = tags.text(FieldTagType.GeoAsciiParams.getId());
        if (!texts.isEmpty()) {
            system.add(text(FieldTagType.GeoAsciiParams, texts.replaceAll("[^ -~]", "?")));
        }
    }

    private static FileDirectoryEntry doubles(FieldTagType tag, double... values) {
        List<Double> list = Arrays.stream(values).boxed().toList();
        return new FileDirectoryEntry(tag, FieldType.DOUBLE, list.size(), list.size() == 1 ? list.get(0) : list);
    }

    private static FileDirectoryEntry text(FieldTagType tag, String text) {
        return new FileDirectoryEntry(tag, FieldType.ASCII, text.length() + 1L, List.of(text));
    }

    /** Passes on the file's name and bytes, and those of an .aux.xml if the system is kept there. Values go row by row from the north-west; NaN is no data. */
    public void write(
            String name, Georeference place, int width, int height, double[] values, BiConsumer<String, byte[]> files) {
        write(name, place, place.south() + height * place.cellHeight(), width, height, values, files);
    }

    /** With the northern edge given, since working it out from the southern one may change its last digit. */
    void write(
            String name,
            Georeference place,
            double north,
            int width,
            int height,
            double[] values,
            BiConsumer<String, byte[]> files) {
        Rasters rasters = new Rasters(width, height, 1, FieldType.FLOAT);
        for (int i = 0; i < values.length; i++) {
            rasters.setFirstPixelSample(i % width, i / width, Double.isFinite(values[i]) ? (float) values[i] : NO_DATA);
        }
        FileDirectory directory = new FileDirectory();
        directory.setImageWidth(width);
        directory.setImageHeight(height);
        directory.setBitsPerSample(FieldType.FLOAT.getBits());
        directory.setCompression(TiffConstants.COMPRESSION_DEFLATE);
        directory.setPhotometricInterpretation(TiffConstants.PHOTOMETRIC_INTERPRETATION_BLACK_IS_ZERO);
        directory.setSamplesPerPixel(1);
        directory.setRowsPerStrip(rasters.calculateRowsPerStrip(TiffConstants.PLANAR_CONFIGURATION_CHUNKY));
        directory.setPlanarConfiguration(TiffConstants.PLANAR_CONFIGURATION_CHUNKY);
        directory.setSampleFormat(TiffConstants.SAMPLE_FORMAT_FLOAT);
        directory.setWriteRasters(rasters);
        directory.addEntry(doubles(FieldTagType.ModelPixelScale, place.cellWidth(), place.cellHeight(), 0));
        directory.addEntry(doubles(FieldTagType.ModelTiepoint, 0, 0, 0, place.west(), north, 0));
        directory.addEntry(text(FieldTagType.GDAL_NODATA, Numbers.exact(NO_DATA)));
        system.forEach(directory::addEntry);
        try {
            files.accept(name, TiffWriter.writeTiffToBytes(new TIFFImage(directory)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!systemText.isEmpty()) {
            files.accept(
                    name + ".aux.xml",
                    ("<PAMDataset><SRS>" + systemText + "</SRS></PAMDataset>\n").getBytes(StandardCharsets.UTF_8));
        }
    }
}
