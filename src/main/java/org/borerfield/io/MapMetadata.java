package org.borerfield.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What the small text files beside a map say of it. */
final class MapMetadata {
    private static final long MAX_BYTES = 16L << 20;

    private final Path file;
    private final String xml;

    MapMetadata(Path file) {
        this.file = file;
        xml = Companions.metadata(file)
                .map(one -> TextFile.read(one, MAX_BYTES))
                .orElse("");
    }

    private Optional<String> element(String name) {
        return Pattern.compile("<" + name + "\\b[^>]*>([^<]*)<")
                .matcher(xml)
                .results()
                .findFirst()
                .map(found -> found.group(1).replace("&quot;", "\"").strip());
    }

    /** What GDAL noted of one band, counted from 0, such as its Scale. */
    Optional<String> ofBand(int band, String name) {
        return Pattern.compile("(?s)<PAMRasterBand band=\"" + (band + 1) + "\"(?:(?!</PAMRasterBand>).)*?<" + name
                        + ">([^<]*)<")
                .matcher(xml)
                .results()
                .findFirst()
                .map(found -> found.group(1).strip());
    }

    /** The value that stands for no data, as text. */
    Optional<String> noData() {
        return element("NoDataValue");
    }

    Optional<CoordinateSystem> system() {
        return Companions.projection(file)
                .flatMap(one -> ProjectionText.read(TextFile.read(one, MAX_BYTES)))
                .or(() -> element("SRS").flatMap(ProjectionText::read));
    }

    /** GDAL's six numbers: west, cell width, turn, north, turn, and minus the cell height. */
    Optional<double[]> transform() {
        return Companions.metadata(file)
                .flatMap(one -> element("GeoTransform").map(text -> six(text.replace(',', ' '), one)))
                .or(() -> Companions.worldFile(file).map(one -> {
                    double[] w = six(TextFile.read(one, MAX_BYTES).replace(',', '.'), one);
                    // A world file gives the centre of the first cell.
                    return new double[] {w[4] - w[0] / 2, w[0], w[2], w[5] - w[3] / 2, w[1], w[3]};
                }));
    }

    private static double[] six(String text, Path from) {
        double[] numbers = Arrays.stream(text.strip().split("[\\s\\h]+", 8))
                .mapToDouble(word -> Cells.number(word, TableOptions.Decimal.POINT))
                .toArray();
        if (numbers.length != 6 || Arrays.stream(numbers).anyMatch(Double::isNaN)) {
            throw new BadInputException(from
                    + ": must hold the six numbers that place its map. Export the map again, or remove this file.");
        }
        return numbers;
    }
}
