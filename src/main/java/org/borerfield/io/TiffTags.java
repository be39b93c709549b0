package org.borerfield.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The tags of a TIFF's first image, read only when asked for and never beyond the file's end. The TIFF library's own
 * reader trusts the sizes that a file claims, and knows no BigTIFF.
 */
final class TiffTags {
    /** Bytes in a value of each TIFF type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private record Entry(int type, int count, int offset) {}

    private final ByteBuffer bytes;
    private final Map<Integer, Entry> entries = new HashMap<>();

    /** A damaged file throws one of the runtime exceptions of a buffer or of exact arithmetic. */
    TiffTags(byte[] file) {
        bytes = ByteBuffer.wrap(file).order(file[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        boolean big = bytes.getShort(2) == 43;
        int word = big ? 8 : 4;
        int directory = Math.toIntExact(unsigned(word, word));
        long count = unsigned(directory, big ? 8 : 2);
        for (int i = 0; i < count; i++) {
            int at = directory + (big ? 8 : 2) + i * (4 + 2 * word);
            int type = (int) unsigned(at + 2, 2);
            long values = unsigned(at + 4, word);
            if (type < SIZES.length && SIZES[type] > 0) {
                long length = Math.multiplyExact(values, SIZES[type]);
                long offset = length <= word ? at + 4 + word : unsigned(at + 4 + word, word);
                Objects.checkFromIndexSize(offset, length, file.length);
                entries.put((int) unsigned(at, 2), new Entry(type, (int) values, (int) offset));
            }
        }
    }

    ByteOrder order() {
        return bytes.order();
    }

    int count(int tag) {
        Entry entry = entries.get(tag);
        return entry == null ? 0 : entry.count();
    }

    double number(int tag, int index) {
        Objects.checkIndex(index, count(tag));
        Entry entry = Objects.requireNonNull(entries.get(tag));
        int at = entry.offset() + index * SIZES[entry.type()];
        return switch (entry.type()) {
            case 11 -> bytes.getFloat(at);
            case 12 -> bytes.getDouble(at);
            default -> (double) unsigned(at, SIZES[entry.type()]);
        };
    }

    /** The tag's first value, or {@code otherwise} if it is absent. */
    int whole(int tag, int otherwise) {
        return count(tag) == 0 ? otherwise : (int) number(tag, 0);
    }

    String text(int tag) {
        Entry entry = entries.get(tag);
        return entry == null
                ? ""
                : new String(bytes.array(), entry.offset(), entry.count(), StandardCharsets.ISO_8859_1).trim();
    }

    private long unsigned(int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get(at));
            case 2 -> Short.toUnsignedLong(bytes.getShort(at));
            case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getLong(at);
        };
    }
}
