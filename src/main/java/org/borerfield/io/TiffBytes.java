package org.borerfield.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parts of a TIFF, read as they are wanted, so that a window of a huge map costs little. */
final class TiffBytes {
    private final Path file;
    private final byte @Nullable [] unzipped;
    private final long size;

    TiffBytes(Path file) throws IOException {
        this.file = file;
        boolean seekable = Files.isRegularFile(file) && !TextFile.isGzipped(file);
        unzipped = seekable ? null : TextFile.bytes(file, GridFile.MAX_BYTES);
        size = unzipped == null ? Files.size(file) : unzipped.length;
    }

    long size() {
        return size;
    }

    /** A part beyond the file's end throws {@link IndexOutOfBoundsException} before memory is set aside for it. */
    byte[] read(long offset, long length) {
        Objects.checkFromIndexSize(offset, length, size);
        Objects.checkIndex(length, GridFile.MAX_BYTES);
        if (unzipped != null) {
            return Arrays.copyOfRange(unzipped, (int) offset, (int) (offset + length));
        }
        try (SeekableByteChannel in = Files.newByteChannel(file).position(offset)) {
            ByteBuffer part = ByteBuffer.allocate((int) length);
            while (part.hasRemaining()) {
                if (in.read(part) < 0) {
                    throw new IOException("it ends early");
                }
            }
            return part.array();
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
    }
}
