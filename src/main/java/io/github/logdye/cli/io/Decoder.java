package io.github.logdye.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes an input without its byte-order mark. Unlike a Reader, it can tell afterwards that some bytes were invalid. */
@SuppressWarnings("ByteBufferBackingArray") // The buffer is allocated here.
public final class Decoder implements CharSource {
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char REPLACEMENT = 0xfffd;

    /** No byte gives more than two chars, so all that is received fits in the chunk asked for. */
    private static final int MOST_RECEIVED = CHUNK / 2;

    private final InputStream in;
    private final CharsetDecoder decoder;
    private final boolean isUtf8;

    /** What has been received and not yet taken. */
    private final ByteBuffer bytes = ByteBuffer.wrap(new byte[MOST_RECEIVED + Long.BYTES], 0, 0);

    private boolean started;
    private boolean ended;
    private boolean replaced;
    private @Nullable IOException failure;

    /** Takes the charset of an input that does not show its own. */
    public Decoder(LogInput input, Charset unmarked) {
        this.in = input.bytes();
        this.decoder = input.charsetOr(unmarked).newDecoder();
        isUtf8 = decoder.charset().equals(StandardCharsets.UTF_8);
    }

    /** Tells the user if some bytes of the input with this name were invalid. */
    public void warn(String name, Consumer<String> warnings) {
        if (replaced) {
            warnings.accept(name + ": bytes that are not " + decoder.charset()
                    + " show as U+FFFD; if it is in a code page, name that, as in --charset windows-1252");
        }
    }

    /** Tells whether a read is sure not to wait. */
    public boolean isReady() {
        try {
            return ended || failure != null || in.available() > 0;
        } catch (IOException cannotTell) {
            return false;
        }
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        return receive() ? takeChars(into, offset, length) : -1;
    }

    /**
     * Waits for more bytes, and returns false if the end was met before. Once it has failed, it does so each time, so a
     * caller may first use the text that it has.
     */
    boolean receive() throws IOException {
        if (ended) {
            return false;
        }
        int kept = bytes.compact().flip().limit();
        int received = readBytes(kept);
        ended = received < 0;
        bytes.limit(kept + Math.max(0, received));
        return true;
    }

    /**
     * Takes the text before the next line feed, and drops that. This is only a faster {@link #takeChars} for valid UTF-8.
     *
     * @return null, having taken nothing, if the received bytes start with no such line
     */
    @Nullable
    String takeLine() {
        int start = bytes.position();
        int feed = isUtf8 && started ? -1 : -1;
        String line = feed < 0 ? null : new String(bytes.array(), start, feed - start, StandardCharsets.UTF_8);
        if (line == null || line.indexOf(REPLACEMENT) >= 0) {
            return null;
        }
        bytes.position(feed + 1);
        return line;
    }

    /** Takes all the whole characters that have been received, and returns the number of their chars. */
    int takeChars(char[] into, int offset, int length) {
        CharBuffer chars = CharBuffer.wrap(into, offset, length);
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError()) {
            bytes.position(bytes.position() + result.length());
            chars.put(REPLACEMENT);
            replaced = true;
            result = decoder.decode(bytes, chars, ended);
        }

        int count = chars.position() - offset;
        if (!started && count > 0) {
            started = true;
            if (into[offset] == BYTE_ORDER_MARK) {
                System.arraycopy(into, offset + 1, into, offset, --count);
            }
        }
        return count;
    }

    private int readBytes(int offset) throws IOException {
        if (failure == null) {
            try {
                return in.read(bytes.array(), offset, MOST_RECEIVED - offset);
            } catch (IOException e) {
                failure = e;
            }
        }
        throw failure;
    }
}
