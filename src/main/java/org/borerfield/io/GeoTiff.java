package org.borerfield.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import mil.nga.tiff.compression.LZWCompression;
import mil.nga.tiff.compression.PackbitsCompression;
import mil.nga.tiff.util.TiffException;
import org.borerfield.io.TableOptions.Decimal;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF of one band, in strips or tiles. Only the blocks that are visited are unpacked. */
final class GeoTiff implements GridFile {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int STRIP_OFFSETS = 273;
    private static final int BANDS = 277;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int SAMPLE_FORMAT = 339;
    private static final int PIXEL_SCALE = 33550;
    private static final int TIE_POINT = 33922;
    private static final int TRANSFORMATION = 34264;
    private static final int GEO_KEYS = 34735;
    private static final int NO_DATA = 42113;
    private static final long MAX_BLOCK_BYTES = 64L << 20;
    private static final String CONVERT =
            " Convert it with: gdal_translate -b 1 -ot Int32 -co COMPRESS=LZW -co TILED=YES in.tif out.tif";

    private final byte[] bytes;
    private final Path file;
    private final TiffTags tags;
    private final int width;
    private final int height;
    private final int bits;
    private final int format;
    private final boolean tiled;
    private final int blockWidth;
    private final int blockHeight;
    private final Georeference georeference;

    GeoTiff(byte[] bytes, Path file) {
        this.bytes = bytes;
        this.file = file;
        try {
            tags = new TiffTags(bytes);
            width = tags.whole(WIDTH, 0);
            height = tags.whole(HEIGHT, 0);
            bits = tags.whole(BITS, 1);
            format = tags.whole(SAMPLE_FORMAT, 1);
            tiled = tags.count(TILE_OFFSETS) > 0;
            blockWidth = tiled ? tags.whole(TILE_WIDTH, 0) : width;
            blockHeight = tiled ? tags.whole(TILE_HEIGHT, 0) : Math.min(height, tags.whole(STRIP_ROWS, height));
            georeference = locate(tags, height, file);
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw damaged(file, e);
        }
        check();
    }

    static boolean matches(byte[] bytes) {
        return IntStream.of(42, 43)
                .anyMatch(version -> TextFile.startsWith(bytes, 'I', 'I', version, 0)
                        || TextFile.startsWith(bytes, 'M', 'M', 0, version));
    }

    private static BadInputException damaged(Path file, Throwable cause) {
        return new BadInputException(file + ": this TIFF is damaged or cut short. Download or export it again.", cause);
    }

    private void check() {
        String problem = "";
        if (Math.min(Math.min(width, height), Math.min(blockWidth, blockHeight)) < 1) {
            problem = "this TIFF is damaged: it gives no size. Export it again.";
        } else if ((long) width * height > MAX_CELLS) {
            problem = "claims " + width + " by " + height
                    + " cells, beyond the limit of 400,000,000. Crop it in your GIS.";
        } else if (tags.whole(BANDS, 1) != 1) {
            problem = "has " + tags.whole(BANDS, 1)
                    + " bands, like a picture. Export the map's class numbers as one band.";
        } else if (!Set.of(1, 2, 4, 8, 16, 32, 64).contains(bits)
                || format < 1
                || format > 3
                || (format == 3 && bits < 32)) {
            problem = "has a kind of cell that cannot be read." + CONVERT;
        } else if (!Set.of(1, 5, 8, 32946, 32773).contains(tags.whole(COMPRESSION, 1))
                || tags.whole(PREDICTOR, 1) > 2) {
            problem = "is compressed in a way that cannot be read (LZW, Deflate and PackBits can)." + CONVERT;
        } else if ((double) blockWidth * blockHeight * bits / 8 > MAX_BLOCK_BYTES) {
            problem = "is stored in blocks beyond the limit of 64 MB." + CONVERT;
        }
        if (!problem.isEmpty()) {
            throw new BadInputException(file + ": " + problem);
        }
    }

    private static Georeference locate(TiffTags tags, int height, Path file) {
        double[] map = {1, 1, 0, height};
        boolean upright = true;
        if (tags.count(PIXEL_SCALE) > 0 && tags.count(TIE_POINT) > 0) {
            double dx = tags.number(PIXEL_SCALE, 0);
            double dy = tags.number(PIXEL_SCALE, 1);
            map = new double[] {
                dx,
                dy,
                tags.number(TIE_POINT, 3) - dx * tags.number(TIE_POINT, 0),
                tags.number(TIE_POINT, 4) + dy * tags.number(TIE_POINT, 1)
            };
        } else if (tags.count(TRANSFORMATION) > 0) {
            upright = tags.number(TRANSFORMATION, 1) == 0 && tags.number(TRANSFORMATION, 4) == 0;
            map = new double[] {
                tags.number(TRANSFORMATION, 0),
                -tags.number(TRANSFORMATION, 5),
                tags.number(TRANSFORMATION, 3),
                tags.number(TRANSFORMATION, 7)
            };
        } else {
            return new Georeference(0, 0, 1, 1, false);
        }
        if (!upright || !(map[0] > 0 && map[1] > 0) || !Arrays.stream(map).allMatch(Double::isFinite)) {
            throw new BadInputException(
                    file + ": north is not at the top of this map. Turn it with: gdalwarp in.tif out.tif");
        }
        Map<Integer, Integer> keys = new HashMap<>();
        for (int i = 4; i + 3 < tags.count(GEO_KEYS); i += 4) {
            keys.put((int) tags.number(GEO_KEYS, i), (int) tags.number(GEO_KEYS, i + 3));
        }
        // Key 1025 says whether the tie point is a cell's centre, 1024 whether the map is projected, 3076 its unit.
        double shift = keys.getOrDefault(1025, 1) == 2 ? 0.5 : 0;
        double west = map[2] - shift * map[0];
        double south = map[3] + (shift - height) * map[1];
        return keys.containsKey(1024)
                ? new Georeference(
                        west, south, map[0], map[1], keys.get(1024) != 2 && keys.getOrDefault(3076, 9001) == 9001)
                : Georeference.unmarked(west, south, map[0], map[1]);
    }

    @Override
    public void visit(int left, int top, int columns, int rows, Visitor visitor) {
        double marked = Cells.number(tags.text(NO_DATA), Decimal.POINT);
        double noData = format == 3 && bits == 32 ? (float) marked : marked;
        int across = (width - 1) / blockWidth + 1;
        int rowBytes = (int) (((long) blockWidth * bits + 7) / 8);
        boolean differences = tags.whole(PREDICTOR, 1) == 2;
        for (int y0 = top - top % blockHeight; y0 < top + rows; y0 += blockHeight) {
            for (int x0 = left - left % blockWidth; x0 < left + columns; x0 += blockWidth) {
                ByteBuffer block = block(
                        y0 / blockHeight * across + x0 / blockWidth, rowBytes * Math.min(blockHeight, height - y0));
                for (int y = Math.max(y0, top); y < Math.min(y0 + blockHeight, top + rows); y++) {
                    long raw = 0;
                    for (int x = x0; x < Math.min(x0 + blockWidth, left + columns); x++) {
                        raw = (differences ? raw : 0)
                                + (block == null ? 0 : sample(block, (y - y0) * rowBytes, x - x0));
                        double value = block == null && !Double.isNaN(noData) ? noData : value(raw);
                        if (x >= left) {
                            visitor.cell(x, y, value == noData || !Double.isFinite(value) ? Double.NaN : value);
                        }
                    }
                }
            }
        }
    }

    /** The block unpacked, or null if a sparse file leaves it out. */
    private @Nullable ByteBuffer block(int index, int length) {
        try {
            int offset = (int) tags.number(tiled ? TILE_OFFSETS : STRIP_OFFSETS, index);
            int count = (int) tags.number(tiled ? TILE_BYTES : STRIP_BYTES, index);
            if (count == 0 && offset == 0) {
                return null;
            }
            Objects.checkFromIndexSize(offset, count, bytes.length);
            byte[] packed = Arrays.copyOfRange(bytes, offset, offset + count);
            byte[] plain = switch (tags.whole(COMPRESSION, 1)) {
                case 1 -> packed;
                case 5 -> new LZWCompression().decode(packed, tags.order());
                case 32773 -> new PackbitsCompression().decode(packed, tags.order());
                default -> inflate(packed, length);
            };
            Objects.checkFromIndexSize(0, length, plain.length);
            return ByteBuffer.wrap(plain).order(tags.order());
        } catch (IOException | TiffException | IndexOutOfBoundsException | NullPointerException | OutOfMemoryError e) {
            // The library's decoders neither check their codes nor stop at the size of the block.
            throw damaged(file, e);
        }
    }

    private static byte[] inflate(byte[] packed, int length) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
            return in.readNBytes(length);
        }
    }

    private long sample(ByteBuffer block, int row, int x) {
        return switch (bits) {
            case 8 -> block.get(row + x);
            case 16 -> block.getShort(row + 2 * x);
            case 32 -> block.getInt(row + 4 * x);
            case 64 -> block.getLong(row + 8 * x);
            default -> block.get(row + x * bits / 8) >> (8 - bits - x * bits % 8);
        };
    }

    private double value(long raw) {
        if (format == 3) {
            return bits == 32 ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw);
        }
        long high = raw << (64 - bits);
        return (double) (format == 2 ? high >> (64 - bits) : high >>> (64 - bits));
    }

    @Override
    public String form() {
        return "GeoTIFF";
    }

    @Override
    public int width() {
        return width;
    }

    @Override
    public int height() {
        return height;
    }

    @Override
    public Georeference georeference() {
        return georeference;
    }
}
