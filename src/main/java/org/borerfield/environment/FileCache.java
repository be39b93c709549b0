package org.borerfield.environment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Keeps the last few things made from files, since an experiment prepares the same scenario thousands of times. */
final class FileCache<T> {
    private static final int KEPT = 8;

    private final Map<List<Object>, T> kept = new LinkedHashMap<>(16, 0.75f, true);

    /** What {@code read} gave before, if the file and the options are the same. */
    synchronized T get(Path file, Object options, Supplier<T> read) {
        List<Object> key;
        try {
            BasicFileAttributes about = Files.readAttributes(file, BasicFileAttributes.class);
            key = List.of(file.toAbsolutePath(), about.size(), about.lastModifiedTime(), options);
        } catch (IOException e) {
            // The reader has the better words for a file that is not there.
            return read.get();
        }
        T value = kept.computeIfAbsent(key, unused -> read.get());
        if (kept.size() > KEPT) {
            kept.remove(kept.keySet().iterator().next());
        }
        return value;
    }
}
