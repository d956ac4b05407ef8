package io.github.logdye.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stream and the encoding that its first bytes show.
 *
 * @param bytes all of the stream, with its byte-order mark if it has one
 * @param charset UTF-8, or UTF-16 in one of its byte orders; null if the bytes do not say
 */
public record LogInput(InputStream bytes, @Nullable Charset charset, boolean isGzip) {
    private static final int SAMPLE = 16;
    private static final byte[] GZIP = {0x1f, (byte) 0x8b};
    private static final byte[] UTF_8 = {(byte) 0xef, (byte) 0xbb, (byte) 0xbf};
    private static final byte[] UTF_16LE = {-1, -2};
    private static final byte[] UTF_16BE = {-2, -1};
    private static final byte[] UTF_32LE = {-1, -2, 0, 0};
    private static final byte[] UTF_32BE = {0, 0, -2, -1};

    /** Waits for more than the first read only while the bytes so far could be the start of UTF-16 or of a mark. */
    public static LogInput of(InputStream stream) throws IOException {
        byte[] buffer = new byte[SAMPLE];
        byte[] head = {};
        int count = 0;
        while (count >= 0 && isUndecided(head)) {
            count = stream.read(buffer, head.length, SAMPLE - head.length);
            head = Arrays.copyOf(buffer, head.length + Math.max(0, count));
        }
        // A terminal reports its end only once, so an ended stream is not read again.
        PushbackInputStream whole =
                new PushbackInputStream(count < 0 ? InputStream.nullInputStream() : stream, SAMPLE) {
                    // What is already here must not wait for more.
                    @Override
                    public int read(byte[] into, int offset, int length) throws IOException {
                        return super.read(into, offset, pos < buf.length ? Math.min(length, buf.length - pos) : length);
                    }
                };
        whole.unread(head);
        return new LogInput(whole, charsetOf(head), startsWith(head, GZIP));
    }

    /** Returns what this input holds if it is gzip, and otherwise the input itself. */
    public LogInput unpacked() throws IOException {
        return isGzip ? of(GzipContent.of(bytes)) : this;
    }

    public boolean isUtf16() {
        return charset != null && !charset.equals(StandardCharsets.UTF_8);
    }

    Charset charsetOr(Charset fallback) {
        return charset == null ? fallback : charset;
    }

    private static boolean isUndecided(byte[] head) {
        return isPartOfAMark(head)
                || (head.length < SAMPLE && (isAsciiBetweenZeros(head, 0) || isAsciiBetweenZeros(head, 1)));
    }

    private static boolean isPartOfAMark(byte[] head) {
        for (byte[] mark : List.of(GZIP, UTF_8, UTF_16BE, UTF_32LE, UTF_32BE)) {
            if (head.length < mark.length && startsWith(mark, head)) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Charset charsetOf(byte[] head) throws IOException {
        if (startsWith(head, UTF_32LE) || startsWith(head, UTF_32BE)) {
            throw new IOException("is UTF-32; convert it first, as with iconv -f UTF-32 -t UTF-8");
        }
        boolean sampled = head.length == SAMPLE;
        if (startsWith(head, UTF_16LE) || (sampled && isAsciiBetweenZeros(head, 0))) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(head, UTF_16BE) || (sampled && isAsciiBetweenZeros(head, 1))) {
            return StandardCharsets.UTF_16BE;
        }
        return startsWith(head, UTF_8) ? StandardCharsets.UTF_8 : null;
    }

    /** Recognises UTF-16 that has lost its mark, as the tail of a file has. */
    private static boolean isAsciiBetweenZeros(byte[] head, int first) {
        for (int i = 0; i < head.length; i++) {
            if (i % 2 == first ? head[i] <= 0 : head[i] != 0) {
                return false;
            }
        }
        return head.length > 1;
    }

    private static boolean startsWith(byte[] bytes, byte[] start) {
        return bytes.length >= start.length && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
    }
}
