package org.borerfield.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The files that a GIS keeps beside a map, and without which the map would be read otherwise. */
public final class Companions {
    private Companions() {}

    /** Those that are there. Each one's name starts as the file's does, so they can travel together. */
    public static List<Path> of(Path file) {
        return Stream.of(projection(file), worldFile(file), metadata(file), mask(file))
                .flatMap(Optional::stream)
                .toList();
    }

    static Optional<Path> projection(Path file) {
        return beside(file, stem(file), ".prj");
    }

    static Optional<Path> worldFile(Path file) {
        return beside(file, stem(file), ".tfw", ".tifw", ".tiffw", ".wld");
    }

    /** What GDAL and ArcGIS know of a map and could not store in it. */
    static Optional<Path> metadata(Path file) {
        return beside(file, name(file), ".aux.xml");
    }

    static Optional<Path> mask(Path file) {
        return beside(file, name(file), ".msk");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.gz$", "");
    }

    private static String stem(Path file) {
        return name(file).replaceFirst("\\.[^.]*$", "");
    }

    private static Optional<Path> beside(Path file, String start, String... endings) {
        return Arrays.stream(endings)
                .flatMap(ending -> Stream.of(
                        ending,
                        ending.toUpperCase(Locale.ROOT),
                        ending.substring(0, 2).toUpperCase(Locale.ROOT) + ending.substring(2)))
                .map(ending -> file.resolveSibling(start + ending))
                .filter(other -> !other.equals(file) && Files.isRegularFile(other))
                .findFirst();
    }
}
