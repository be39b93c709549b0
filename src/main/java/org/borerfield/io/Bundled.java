package org.borerfield.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** The files that travel inside the jar: the configs and validation folders, and the version. */
public final class Bundled {
    private static final String VERSION = "/org/borerfield/version.txt";

    private Bundled() {}

    /** A bundled file or folder such as "configs/kenya-coast.yaml", to be read through {@code Files}. */
    public static synchronized Path path(String name) {
        try {
            URI uri = Objects.requireNonNull(Bundled.class.getResource(VERSION)).toURI();
            try {
                return Path.of(uri).resolveSibling("bundled").resolve(name);
            } catch (FileSystemNotFoundException notYetOpen) {
                // The jar stays open for the life of the program, as the class loader keeps it anyway.
                return FileSystems.newFileSystem(uri, Map.of())
                        .getPath(VERSION)
                        .resolveSibling("bundled")
                        .resolve(name);
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the jar's own files cannot be read", e);
        }
    }

    /** A text resource that lies beside a class. */
    public static String text(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String version() {
        return text(Bundled.class, VERSION).strip();
    }
}
