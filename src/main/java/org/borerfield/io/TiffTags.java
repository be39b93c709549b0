package org.borerfield.io;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The tags of one of a TIFF's images, read only when asked for and never beyond the file's end. The TIFF library's own
 * reader trusts the sizes that a file claims, and knows no BigTIFF. A damaged file throws one of the runtime exceptions
 * of a buffer or of exact arithmetic.
 */
final class TiffTags {
    /** Bytes in a value of each TIFF type. */
    private static final int[] SIZES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    /** Enough for a map, its mask, and the overviews of both. */
    private static final int MAX_IMAGES = 64;

    private record Entry(int type, int count, long offset) {}

    private final TiffBytes file;
    private final ByteOrder order;
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final Map<Integer, ByteBuffer> values = new java.util.concurrent.ConcurrentHashMap<>();
    private final long next;

    private TiffTags(TiffBytes file, ByteOrder order, int word, long directory) {
        this.file = file;
        this.order = order;
        int head = word == 8 ? 8 : 2;
        int size = 4 + 2 * word;
        long count = Objects.checkIndex(unsigned(part(directory, head), 0, head), 1 << 16);
        ByteBuffer list = part(directory + head, count * size);
        for (int at = 0; at < list.limit(); at += size) {
            int type = (int) unsigned(list, at + 2, 2);
            int many = Math.toIntExact(unsigned(list, at + 4, word));
            if (type < SIZES.length && SIZES[type] > 0) {
                long length = (long) many * SIZES[type];
                long offset = length <= word ? directory + head + at + 4 + word : unsigned(list, at + 4 + word, word);
                Objects.checkFromIndexSize(offset, length, file.size());
                entries.put((int) unsigned(list, at, 2), new Entry(type, many, offset));
            }
        }
        long end = directory + head + count * size;
        next = end + word <= file.size() ? unsigned(part(end, word), 0, word) : 0;
    }

    /** Of each image, the first being the map itself. */
    static List<TiffTags> of(TiffBytes file) {
        ByteBuffer start = ByteBuffer.wrap(file.read(0, 16));
        start.order(start.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        int word = start.getShort(2) == 43 ? 8 : 4;
        List<TiffTags> images = new ArrayList<>();
        long directory = unsigned(start, word, word);
        do {
            images.add(new TiffTags(file, start.order(), word, directory));
            directory = images.get(images.size() - 1).next;
        } while (directory != 0 && images.size() < MAX_IMAGES);
        return images;
    }

    TiffBytes file() {
        return file;
    }

    ByteOrder order() {
        return order;
    }

    private ByteBuffer part(long offset, long length) {
        return ByteBuffer.wrap(file.read(offset, length)).order(order);
    }

    int count(int tag) {
        Entry entry = entries.get(tag);
        return entry == null ? 0 : entry.count();
    }

    private ByteBuffer values(int tag) {
        Entry entry = Objects.requireNonNull(entries.get(tag));
        return values.computeIfAbsent(tag, unused -> part(entry.offset(), (long) entry.count() * SIZES[entry.type()]));
    }

    double number(int tag, int index) {
        Objects.checkIndex(index, count(tag));
        int type = Objects.requireNonNull(entries.get(tag)).type();
        int at = index * SIZES[type];
        return switch (type) {
            case 11 -> values(tag).getFloat(at);
            case 12 -> values(tag).getDouble(at);
            default -> (double) unsigned(values(tag), at, SIZES[type]);
        };
    }

    /** The tag's first value, or {@code otherwise} if it is absent. */
    int whole(int tag, int otherwise) {
        return count(tag) == 0 ? otherwise : (int) number(tag, 0);
    }

    String text(int tag) {
        return count(tag) == 0
                ? ""
                : StandardCharsets.ISO_8859_1
                        .decode(values(tag).duplicate())
                        .toString()
                        .trim();
    }

    private static long unsigned(ByteBuffer bytes, int at, int size) {
        return switch (size) {
            case 1 -> Byte.toUnsignedLong(bytes.get(at));
            case 2 -> Short.toUnsignedLong(bytes.getShort(at));
            case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
            default -> bytes.getLong(at);
        };
    }
}
