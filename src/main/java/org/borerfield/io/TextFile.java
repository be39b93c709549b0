package org.borerfield.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where a user's file becomes text. */
public final class TextFile {
    private TextFile() {}

    /** The file's text without its byte-order mark; a file of more than {@code maxBytes} is refused. */
    public static String read(Path file, long maxBytes) {
        try {
            if (Files.size(file) > maxBytes) {
                throw new BadInputException(file + ": larger than the limit of " + maxBytes + " bytes");
            }
            return Files.readString(file).replaceFirst("^\uFEFF", "");
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be read; check the name and the folder", e);
        }
    }
}
