package io.github.logdye.cli.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads a pipe or a terminal ahead, since only a read that waits can tell a pause from the end. */
final class PipeChunks implements Chunks {
    private final Handover<ByteBuffer> chunks;
    private boolean isPaused;

    PipeChunks(InputStream stream, Charset unmarked) {
        chunks = new Handover<>("logdye-input", 8, out -> {
            try (Chunks in = Chunks.of(Unpacked.of(stream), unmarked)) {
                for (ByteBuffer chunk = in.next(); chunk != null; chunk = in.next()) {
                    out.accept(chunk);
                }
            }
        });
    }

    /** The first pause is told at once, so that what has come is shown without delay. */
    @Override
    public @Nullable ByteBuffer next() throws IOException {
        ByteBuffer chunk = chunks.poll(isPaused ? Entries.PAUSE_MILLIS : 0);
        isPaused = chunk == null;
        return chunk != null || chunks.hasEnded() ? chunk : ByteBuffer.allocate(0);
    }

    @Override
    public void close() {
        chunks.close();
    }
}
