package io.github.logdye.cli.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Reads a pipe or a terminal ahead on a thread of its own, since only a read that waits can tell a pause from the end. */
final class PipeChunks implements Chunks {
    /** An empty one comes last. */
    private final BlockingQueue<Optional<ByteBuffer>> queue = new ArrayBlockingQueue<>(8);

    private final Thread reader;
    private volatile @Nullable IOException failure;
    private boolean isPaused;

    PipeChunks(InputStream stream, Charset unmarked) {
        reader = new Thread(() -> read(stream, unmarked), "logdye-input");
        reader.setDaemon(true);
        reader.start();
    }

    private void read(InputStream stream, Charset unmarked) {
        try {
            try (Chunks in = Chunks.of(Unpacked.of(stream), unmarked)) {
                for (ByteBuffer chunk = in.next(); chunk != null; chunk = in.next()) {
                    queue.put(Optional.of(chunk));
                }
            } catch (IOException | RuntimeException | Error e) {
                failure = e instanceof IOException cause ? cause : new IOException(e);
            }
            queue.put(Optional.empty());
        } catch (InterruptedException closed) {
            // Nobody waits for the rest.
        }
    }

    /** The first pause is told at once, so that what has come is shown without delay. */
    @Override
    public @Nullable ByteBuffer next() throws IOException {
        try {
            Optional<ByteBuffer> chunk = queue.poll(isPaused ? Entries.PAUSE_MILLIS : 0, TimeUnit.MILLISECONDS);
            isPaused = chunk == null;
            IOException thrown = failure;
            if (chunk != null && chunk.isEmpty() && thrown != null) {
                throw thrown;
            }
            return chunk == null ? ByteBuffer.allocate(0) : chunk.orElse(null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    @Override
    public void close() {
        reader.interrupt();
    }
}
