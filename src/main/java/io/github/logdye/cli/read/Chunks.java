package io.github.logdye.cli.read;

import static org.apache.commons.io.ByteOrderMark.UTF_16BE;
import static org.apache.commons.io.ByteOrderMark.UTF_16LE;
import static org.apache.commons.io.ByteOrderMark.UTF_32BE;
import static org.apache.commons.io.ByteOrderMark.UTF_32LE;
import static org.apache.commons.io.ByteOrderMark.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.BOMInputStream;
import org.jspecify.annotations.Nullable;

/**
 * An input's text as UTF-8, a chunk at a time. It stays bytes until it is parted into lines, since a container runtime
 * may cut a line within a character.
 */
public interface Chunks extends Closeable {
    int SIZE = 1 << 14;

    /** Returns null at the end, and an empty chunk if a live input has nothing for the moment. */
    @Nullable
    ByteBuffer next() throws IOException;

    @Override
    default void close() throws IOException {}

    /** Opens an input that is read to its end. A pipe is read on a thread of its own, so that a pause shows. */
    static Chunks of(LogInput input, Charset unmarked) throws IOException {
        InputStream stream = input.open();
        if (!input.isRegularFile()) {
            return new PipeChunks(stream, unmarked);
        }
        try {
            return of(Unpacked.of(stream), unmarked);
        } catch (IOException e) {
            stream.close();
            throw e;
        }
    }

    /** Returns a stream that knows its byte-order mark, and keeps or drops it. */
    static BOMInputStream marked(InputStream stream, boolean keepsMark) throws IOException {
        return BOMInputStream.builder()
                .setInputStream(stream)
                .setInclude(keepsMark)
                .setByteOrderMarks(UTF_8, UTF_16LE, UTF_16BE, UTF_32LE, UTF_32BE)
                .get();
    }

    /** Takes the charset of a stream that has no byte-order mark. */
    static Chunks of(InputStream stream, Charset unmarked) throws IOException {
        BOMInputStream in = marked(stream, false);
        Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : unmarked;
        Reader reader = charset.equals(StandardCharsets.UTF_8) ? null : new InputStreamReader(in, charset);
        return new Chunks() {
            @Override
            public @Nullable ByteBuffer next() throws IOException {
                if (reader != null) {
                    CharBuffer chars = CharBuffer.allocate(SIZE);
                    return reader.read(chars) < 0 ? null : StandardCharsets.UTF_8.encode(chars.flip());
                }
                byte[] bytes = new byte[SIZE];
                int count = in.read(bytes);
                return count < 0 ? null : ByteBuffer.wrap(bytes, 0, count);
            }

            @Override
            public void close() throws IOException {
                in.close();
            }
        };
    }
}
