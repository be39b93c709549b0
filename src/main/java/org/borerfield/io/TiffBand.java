package org.borerfield.io;

import io.airlift.compress.zstd.ZstdInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import mil.nga.tiff.compression.LZWCompression;
import mil.nga.tiff.compression.PackbitsCompression;
import org.jspecify.annotations.Nullable;

/** One band of a TIFF's image, in strips or tiles. Only the blocks that are visited are unpacked. */
final class TiffBand {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 257;
    private static final int BITS = 258;
    private static final int COMPRESSION = 259;
    private static final int STRIP_OFFSETS = 273;
    private static final int BANDS = 277;
    private static final int STRIP_ROWS = 278;
    private static final int STRIP_BYTES = 279;
    private static final int PLANES = 284;
    private static final int PREDICTOR = 317;
    private static final int TILE_WIDTH = 322;
    private static final int TILE_HEIGHT = 323;
    private static final int TILE_OFFSETS = 324;
    private static final int TILE_BYTES = 325;
    private static final int SAMPLE_FORMAT = 339;
    private static final int MAX_SIDE = 10_000_000;
    private static final long MAX_BLOCK_BYTES = 64L << 20;
    private static final String CONVERT =
            " Convert it with: gdal_translate -b 1 -ot Int32 -co COMPRESS=LZW -co TILED=YES in.tif out.tif";

    final int width;
    final int height;
    final int bands;
    private final Path file;
    private final TiffTags tags;
    private final int band;
    private final int bits;
    private final int format;
    private final int predictor;
    private final boolean tiled;
    private final int blockWidth;
    private final int blockHeight;
    /** The samples that a block holds for each cell. */
    private final int stride;

    TiffBand(TiffTags tags, int band, Path file) {
        this.tags = tags;
        this.band = band;
        this.file = file;
        width = tags.whole(WIDTH, 0);
        height = tags.whole(HEIGHT, 0);
        bands = tags.whole(BANDS, 1);
        bits = tags.whole(BITS, 1);
        format = tags.whole(SAMPLE_FORMAT, 1);
        predictor = tags.whole(PREDICTOR, 1);
        tiled = tags.count(TILE_OFFSETS) > 0;
        blockWidth = tiled ? tags.whole(TILE_WIDTH, 0) : width;
        blockHeight = tiled ? tags.whole(TILE_HEIGHT, 0) : Math.min(height, tags.whole(STRIP_ROWS, height));
        stride = tags.whole(PLANES, 1) == 2 ? 1 : bands;
        check();
    }

    static BadInputException damaged(Path file, Throwable cause) {
        return new BadInputException(file + ": this TIFF is damaged or cut short. Download or export it again.", cause);
    }

    boolean holdsWholeNumbers() {
        return format != 3;
    }

    private void check() {
        String problem = "";
        if (IntStream.of(width, height, blockWidth, blockHeight, bands).anyMatch(size -> size < 1)) {
            problem = "this TIFF is damaged: it gives no size. Export it again.";
        } else if (Math.max(width, height) > MAX_SIDE) {
            problem = "claims " + width + " by " + height
                    + " cells, beyond the limit of 10,000,000 a side. Crop it in your GIS.";
        } else if (!Set.of(1, 2, 4, 8, 16, 32, 64).contains(bits)
                || format < 1
                || format > 3
                || (format == 3 && bits < 32)) {
            problem = "has a kind of cell that cannot be read." + CONVERT;
        } else if (!Set.of(1, 5, 8, 32946, 32773, 50000).contains(tags.whole(COMPRESSION, 1))
                || predictor > (format == 3 ? 3 : 2)) {
            problem = "is compressed in a way that cannot be read (LZW, Deflate, ZSTD and PackBits can)." + CONVERT;
        } else if ((double) blockWidth * blockHeight * stride * bits / 8 > MAX_BLOCK_BYTES) {
            problem = "is stored in blocks beyond the limit of 64 MB." + CONVERT;
        }
        if (!problem.isEmpty()) {
            throw new BadInputException(file + ": " + problem);
        }
    }

    /** As {@link GridFile#visit}; {@code marked} is the value that stands for no data, or NaN. */
    void visit(int left, int top, int columns, int rows, double marked, GridFile.Visitor visitor) {
        double noData = format == 3 && bits == 32 ? (float) marked : marked;
        long across = (width - 1L) / blockWidth + 1;
        long before = stride == 1 ? band * across * ((height - 1) / blockHeight + 1) : 0;
        int rowBytes = (int) (((long) blockWidth * stride * bits + 7) / 8);
        for (int y0 = top - top % blockHeight; y0 < top + rows; y0 += blockHeight) {
            for (int x0 = left - left % blockWidth; x0 < left + columns; x0 += blockWidth) {
                ByteBuffer block = block(
                        before + y0 / blockHeight * across + x0 / blockWidth,
                        rowBytes,
                        Math.min(blockHeight, height - y0));
                for (int y = Math.max(y0, top); y < Math.min(y0 + blockHeight, top + rows); y++) {
                    long raw = 0;
                    for (int x = x0; x < Math.min(x0 + blockWidth, left + columns); x++) {
                        raw = (predictor == 2 ? raw : 0)
                                + (block == null
                                        ? 0
                                        : sample(block, (y - y0) * rowBytes, (x - x0) * stride + band % stride));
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
    private @Nullable ByteBuffer block(long index, int rowBytes, int rows) {
        try {
            long offset = (long) tags.number(tiled ? TILE_OFFSETS : STRIP_OFFSETS, Math.toIntExact(index));
            long count = (long) tags.number(tiled ? TILE_BYTES : STRIP_BYTES, (int) index);
            if (count == 0 && offset == 0) {
                return null;
            }
            byte[] packed = tags.file().read(offset, count);
            int length = rowBytes * rows;
            byte[] plain = switch (tags.whole(COMPRESSION, 1)) {
                case 1 -> packed;
                case 5 -> new LZWCompression().decode(packed, tags.order());
                case 32773 -> new PackbitsCompression().decode(packed, tags.order());
                case 50000 -> first(length, new ZstdInputStream(new ByteArrayInputStream(packed)));
                default -> first(length, new InflaterInputStream(new ByteArrayInputStream(packed)));
            };
            Objects.checkFromIndexSize(0, length, plain.length);
            return predictor == 3
                    ? ByteBuffer.wrap(floats(plain, rowBytes, rows))
                    : ByteBuffer.wrap(plain).order(tags.order());
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            // The libraries' decoders neither check their codes nor stop at the size of the block.
            throw damaged(file, e);
        }
    }

    private static byte[] first(int length, InputStream unpacking) throws IOException {
        try (unpacking) {
            return unpacking.readNBytes(length);
        }
    }

    /** Undoes the floating-point predictor: a row holds differences of all its high bytes, then of the next, and so on. */
    private byte[] floats(byte[] plain, int rowBytes, int rows) {
        int size = bits / 8;
        int samples = rowBytes / size;
        byte[] whole = new byte[rowBytes * rows];
        for (int row = 0; row < whole.length; row += rowBytes) {
            for (int i = 0; i < rowBytes; i++) {
                plain[row + i] = (byte) (plain[row + i] + (i < stride ? 0 : plain[row + i - stride]));
                whole[row + i % samples * size + i / samples] = plain[row + i];
            }
        }
        return whole;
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
}
