package io.github.logdye.cli.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decodes an input without its byte-order mark. Unlike a Reader, it can tell afterwards that some bytes were invalid. */
@SuppressWarnings("ByteBufferBackingArray") // The buffer is allocated here.
public final class Decoder implements CharSource {
    private static final char BYTE_ORDER_MARK = 0xfeff;
    private static final char REPLACEMENT = 0xfffd;

    private final InputStream in;
    private final CharsetDecoder decoder;

    // No byte gives more than two chars, so all that fits here fits in the chunk asked for.
    private final ByteBuffer bytes = ByteBuffer.allocate(CHUNK / 2);
    private boolean started;
    private boolean ended;
    private boolean replaced;
    private @Nullable IOException failure;

    /** Takes the charset of an input that does not show its own. */
    public Decoder(LogInput input, Charset unmarked) {
        this.in = input.bytes();
        this.decoder = input.charsetOr(unmarked).newDecoder();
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

    /** Once a read has failed, so does each later one, so a caller may first use the text that it has. */
    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        if (ended) {
            return -1;
        }
        int received = receive();
        ended = received < 0;
        bytes.position(bytes.position() + Math.max(0, received)).flip();
        CharBuffer chars = CharBuffer.wrap(into, offset, length);
        CoderResult result = decoder.decode(bytes, chars, ended);
        while (result.isError()) {
            bytes.position(bytes.position() + result.length());
            chars.put(REPLACEMENT);
            replaced = true;
            result = decoder.decode(bytes, chars, ended);
        }
        bytes.compact();

        int count = chars.position() - offset;
        if (!started && count > 0) {
            started = true;
            if (into[offset] == BYTE_ORDER_MARK) {
                System.arraycopy(into, offset + 1, into, offset, --count);
            }
        }
        return count;
    }

    private int receive() throws IOException {
        if (failure == null) {
            try {
                return in.read(bytes.array(), bytes.position(), bytes.remaining());
            } catch (IOException e) {
                failure = e;
            }
        }
        throw failure;
    }
}
