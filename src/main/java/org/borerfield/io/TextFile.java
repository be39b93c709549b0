package org.borerfield.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The one place where a user's file becomes bytes and text. */
public final class TextFile {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private static final Pattern PADDING = Pattern.compile("(?m)^\\x00++|(?<!\\x00)\\x00++(?=[\\x1A ]{0,80}+$)");

    private TextFile() {}

    /** Text with its encoding; {@code guessed} if the file was not Unicode and nobody said what it was, and {@code padded} if NULs were dropped. */
    record Decoded(String text, Charset charset, boolean guessed, boolean padded) {}

    /**
     * The file's text, without a byte-order mark and with every line ending as {@code \n}. It may be UTF-8, UTF-16,
     * UTF-32 or Windows-1252, and may be gzipped. A file of more than {@code maxBytes} is refused.
     */
    public static String read(Path file, long maxBytes) {
        return decode(bytes(file, maxBytes), file, null).text();
    }

    static byte[] bytes(Path file, long maxBytes) {
        try (InputStream in = open(file)) {
            if (Files.size(file) > maxBytes) {
                throw tooLarge(file, maxBytes);
            }
            // Read against the limit too: a pipe has no size, and a gzipped file hides its own.
            if (Files.isRegularFile(file) && in instanceof GZIPInputStream) {
                try (InputStream trial = open(file)) {
                    if (skip(trial, maxBytes) > maxBytes) {
                        throw tooLarge(file, maxBytes);
                    }
                }
            }
            byte[] bytes = in.readNBytes(Math.toIntExact(maxBytes + 1));
            if (bytes.length > maxBytes) {
                throw tooLarge(file, maxBytes);
            }
            return bytes;
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** The ASCII among a file's first few thousand bytes, whatever its encoding: enough to tell its kind. */
    public static String start(Path file) {
        try (InputStream in = open(file)) {
            return new String(in.readNBytes(4096), StandardCharsets.ISO_8859_1).replaceAll("[^\\x01-\\x7F]", "");
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    /** Reads on without keeping anything, and stops soon after {@code limit}; returns the bytes passed. */
    static long skip(InputStream in, long limit) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        for (int read = 0; read >= 0 && total <= limit; read = in.read(buffer)) {
            total += read;
        }
        return total;
    }

    private static InputStream open(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": is a folder; name a file in it.");
        }
        InputStream in = Files.newInputStream(file);
        try {
            return isGzipped(file) ? new GZIPInputStream(in) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    static boolean isGzipped(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    }

    private static BadInputException tooLarge(Path file, long maxBytes) {
        return new BadInputException(file + ": is larger than the limit of " + Numbers.brief(maxBytes / 1048576.0)
                + " MB for this kind of file. Check that it is the right file, or keep only the part you need.");
    }

    static BadInputException unreadable(Path file, IOException e) {
        String problem = e instanceof NoSuchFileException
                ? "there is no such file. Check the name and the folder (looked for " + file.toAbsolutePath() + ")."
                : e instanceof AccessDeniedException
                        ? "you may not read this file. Check its permissions, and close it in other programs."
                        : "cannot be read (" + e.getMessage() + "). Check that the file is whole.";
        return new BadInputException(file + ": " + problem, e);
    }

    static boolean startsWith(byte[] bytes, int... mark) {
        return bytes.length >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes[i] & 0xFF) == mark[i]);
    }

    /** Decodes the bytes; {@code codePage} counts only where they are not Unicode. */
    static Decoded decode(byte[] bytes, Path file, @Nullable Charset codePage) {
        refuseBinary(bytes, file);
        Charset wide = wideCharset(bytes);
        Charset charset = wide == null ? StandardCharsets.UTF_8 : wide;
        boolean guessed = false;
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            if (wide != null || startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
                throw new BadInputException(
                        file + ": starts as " + charset + " text but is damaged or cut short. Save it again as UTF-8.",
                        e);
            }
            text = new String(bytes, StandardCharsets.UTF_8);
            // A stray byte or two do not make a code page of a file whose other accents are sound UTF-8.
            if (codePage != null
                    || text.chars()
                                    .map(c -> c == '\uFFFD' ? -2 : c > 127 ? 1 : 0)
                                    .sum()
                            < 0) {
                guessed = codePage == null;
                charset = codePage == null ? WESTERN : codePage;
                text = new String(bytes, charset);
            } else {
                text = withStrayBytes(bytes);
            }
        }
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\uFEFF') {
            start++;
        }
        boolean padded = text.indexOf(0) >= 0;
        // DOS programs end a file with Ctrl-Z, and data loggers pad it with zeros.
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        text = text.substring(start, end)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        text = padded ? PADDING.matcher(text).replaceAll("") : text;
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(file + ": is not a text file. Save it as plain text (UTF-8).");
        }
        return new Decoded(text, charset, guessed, padded);
    }

    /** UTF-8, in which each byte that does not belong is taken as Windows-1252. */
    private static String withStrayBytes(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return out.flip().toString();
    }

    private static void refuseBinary(byte[] bytes, Path file) {
        String problem = "";
        if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            problem = "an old Excel or Word file, or one with a password. Save it as .xlsx or CSV, with no password.";
        } else if (startsWith(bytes, 'P', 'K', 3, 4)) {
            problem = "a zip archive or an office document, where plain text is needed. Unpack it, or save it as text.";
        } else if (startsWith(bytes, 0x89, 'H', 'D', 'F')
                || startsWith(bytes, 'C', 'D', 'F', 1)
                || startsWith(bytes, 'C', 'D', 'F', 2)) {
            problem = "a NetCDF file. Download or export the data as CSV.";
        } else if (startsWith(bytes, '%', 'P', 'D', 'F') || startsWith(bytes, '{', '\\', 'r', 't', 'f')) {
            problem = "a PDF or rich-text document. Save its content as plain text.";
        } else if (startsWith(bytes, 0x1F, 0x8B)) {
            problem = "compressed. Unpack it, or end its name with .gz.";
        }
        if (!problem.isEmpty()) {
            throw new BadInputException(file + ": is " + problem);
        }
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        // Without a mark, UTF-16 shows in the zero that goes with each Latin letter and digit.
        int pairs = Math.min(bytes.length / 2, 1000);
        int[] zeros = new int[2];
        for (int i = 0; i < 2 * pairs; i++) {
            zeros[i % 2] += bytes[i] == 0 && bytes[i ^ 1] != 0 ? 1 : 0;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || zeros[1] > pairs / 2) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || zeros[0] > pairs / 2 ? StandardCharsets.UTF_16BE : null;
    }
}
