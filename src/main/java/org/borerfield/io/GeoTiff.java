package org.borerfield.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.borerfield.io.TableOptions.Decimal;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF of one band of values, with any mask or alpha band that says where it has none. */
final class GeoTiff implements GridFile {
    private static final int KIND = 254;
    private static final int FULL_MASK = 4;
    private static final int EXTRA_BANDS = 338;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int NO_DATA = 42113;

    private final Path file;
    private final TiffBand values;
    private final @Nullable TiffBand mask;
    private final double noData;
    private final MapFrame frame;
    private final double north;

    GeoTiff(Path file) {
        this(file, 0, true);
    }

    /** One band, counted from 0, of a file that may have more unless it must be {@code single}. */
    GeoTiff(Path file, int band, boolean single) {
        this.file = file;
        MapMetadata metadata = new MapMetadata(file);
        try {
            List<TiffTags> images = TiffTags.of(new TiffBytes(file));
            TiffTags tags = images.get(0);
            values = new TiffBand(tags, band, file);
            mask = mask(images, values, file, single);
            noData = Cells.number(metadata.noData().orElse(tags.text(NO_DATA)), Decimal.POINT);
            GeoKeys keys = new GeoKeys(tags);
            Optional<double[]> transform = transform(tags, keys).or(metadata::transform);
            frame = transform.isEmpty()
                    ? new MapFrame(values.height)
                    : locate(transform.get(), keys, values, metadata, file);
            north = transform.map(map -> map[3]).orElse((double) values.height);
        } catch (IOException | IndexOutOfBoundsException | ArithmeticException e) {
            throw TiffBand.damaged(file, e);
        }
    }

    /** Whether a file that starts so, without its zeros, is a TIFF. */
    static boolean matches(String start) {
        return start.matches("(?s)(II|MM)[*+].*");
    }

    private static @Nullable TiffBand mask(List<TiffTags> images, TiffBand values, Path file, boolean single)
            throws IOException {
        boolean alpha = values.bands == 2 && Set.of(1, 2).contains(images.get(0).whole(EXTRA_BANDS, 0));
        if (single && values.bands != 1 && !alpha) {
            throw new BadInputException(file + ": has " + values.bands
                    + " bands, like a picture. Export the map's class numbers as one band.");
        }
        Optional<Path> beside = Companions.mask(file);
        TiffBand mask = alpha
                ? new TiffBand(images.get(0), 1, file)
                : beside.isPresent()
                        ? new TiffBand(TiffTags.of(new TiffBytes(beside.get())).get(0), 0, beside.get())
                        : images.stream()
                                .skip(1)
                                .filter(image -> image.whole(KIND, 0) == FULL_MASK)
                                .findFirst()
                                .map(image -> new TiffBand(image, 0, file))
                                .orElse(null);
        if (mask != null && (mask.width != values.width || mask.height != values.height)) {
            throw new BadInputException(file + ": its mask is not the size of the map. Export the map again.");
        }
        return mask;
    }

    private static MapFrame locate(double[] map, GeoKeys keys, TiffBand band, MapMetadata metadata, Path file) {
        if (map[2] != 0
                || map[4] != 0
                || !(map[1] > 0 && map[5] < 0)
                || !Arrays.stream(map).allMatch(Double::isFinite)) {
            throw new BadInputException(
                    file + ": north is not at the top of this map. Turn it with: gdalwarp in.tif out.tif");
        }
        return new MapFrame(
                new Georeference(map[0], map[3] + band.height * map[5], map[1], -map[5], false),
                band.width,
                band.height,
                keys.system().or(metadata::system),
                file);
    }

    /** In the order of {@link MapMetadata#transform}. */
    private static Optional<double[]> transform(TiffTags tags, GeoKeys keys) {
        double[] map;
        if (tags.count(PIXEL_SCALE) > 0 && tags.count(TIE_POINT) > 0) {
            double dx = tags.number(PIXEL_SCALE, 0);
            double dy = tags.number(PIXEL_SCALE, 1);
            map = new double[] {
                tags.number(TIE_POINT, 3) - dx * tags.number(TIE_POINT, 0),
                dx,
                0,
                tags.number(TIE_POINT, 4) + dy * tags.number(TIE_POINT, 1),
                0,
                -dy
            };
        } else if (tags.count(TRANSFORMATION) > 0) {
            map = IntStream.of(3, 0, 1, 7, 4, 5)
                    .mapToDouble(i -> tags.number(TRANSFORMATION, i))
                    .toArray();
        } else {
            return Optional.empty();
        }
        if (keys.tiedAtCentre()) {
            map[0] -= map[1] / 2;
            map[3] -= map[5] / 2;
        }
        return Optional.of(map);
    }

    @Override
    public void visit(int left, int top, int columns, int rows, Visitor visitor) {
        if ((long) columns * rows > MAX_CELLS) {
            throw new BadInputException(file + ": " + columns + " by " + rows
                    + " cells are beyond the limit of 400,000,000 at a time. Take a window of them.");
        }
        BitSet hidden = new BitSet();
        if (mask != null) {
            mask.visit(
                    left,
                    top,
                    columns,
                    rows,
                    Double.NaN,
                    (x, y, shown) -> hidden.set((y - top) * columns + x - left, shown == 0));
        }
        values.visit(
                left,
                top,
                columns,
                rows,
                noData,
                (x, y, value) -> visitor.cell(x, y, hidden.get((y - top) * columns + x - left) ? Double.NaN : value));
    }

    /** Its cells, with the northern edge exactly as the file gives it. */
    MapGrid grid() {
        Georeference corner = georeference();
        return new MapGrid(
                corner.west(),
                north,
                corner.cellWidth(),
                corner.cellHeight(),
                width(),
                height(),
                frame.system(),
                new GeoTiffWriter(file));
    }

    @Override
    public String form() {
        return "GeoTIFF";
    }

    @Override
    public int width() {
        return values.width;
    }

    @Override
    public int height() {
        return values.height;
    }

    @Override
    public Georeference georeference() {
        return georeference(0, 0, width(), height());
    }

    @Override
    public Georeference georeference(int x, int y, int columns, int rows) {
        return frame.window(x, y, columns, rows);
    }

    @Override
    public List<String> notes() {
        return frame.notes();
    }
}
