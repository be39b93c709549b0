package org.borerfield.environment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.borerfield.io.Companions;

/** Keeps the last few things made from files, since an experiment prepares the same scenario thousands of times. */
final class FileCache<T> {
    private static final int KEPT = 8;

    private final Map<List<Object>, T> kept = new LinkedHashMap<>(16, 0.75f, true);

    /** What {@code read} gave before, if the file, its companions and the options are the same. */
    synchronized T get(Path file, Object options, Supplier<T> read) {
        List<Object> key = new ArrayList<>(List.of(options));
        try {
            for (Path one :
                    Stream.concat(Stream.of(file), Companions.of(file).stream()).toList()) {
                BasicFileAttributes about = Files.readAttributes(one, BasicFileAttributes.class);
                key.addAll(List.of(one.toAbsolutePath(), about.size(), about.lastModifiedTime()));
            }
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
