package io.github.logdye.cli.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/** Reads a regular file. Once many are open, further ones are opened for each read, so that any number can be merged. */
final class FileStream extends InputStream {
    /** Well under the 256 descriptors that macOS allows a process by default. */
    private static final Semaphore DESCRIPTORS = new Semaphore(64);

    private final Path path;
    final Object key;
    private @Nullable FileChannel held;

    /** Where the next read starts. */
    long position;

    FileStream(Path path) throws IOException {
        this.path = path;
        key = keyOf(path);
        FileChannel channel = FileChannel.open(path);
        if (DESCRIPTORS.tryAcquire()) {
            held = channel;
        } else {
            channel.close();
        }
    }

    /** Returns what stays the same when a file is renamed. */
    static Object keyOf(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return Objects.requireNonNullElse(attributes.fileKey(), attributes.creationTime());
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (held != null) {
            return read(held, ByteBuffer.wrap(into, offset, length));
        }
        if (!key.equals(keyOf(path))) {
            throw new IOException("was replaced while it was read");
        }
        try (FileChannel channel = FileChannel.open(path)) {
            return read(channel, ByteBuffer.wrap(into, offset, length));
        }
    }

    private int read(FileChannel channel, ByteBuffer into) throws IOException {
        int count = channel.read(into, position);
        position += Math.max(0, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        FileChannel channel = held;
        held = null;
        if (channel != null) {
            DESCRIPTORS.release();
            channel.close();
        }
    }
}
