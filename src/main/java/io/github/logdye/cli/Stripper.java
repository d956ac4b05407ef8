package io.github.logdye.cli;

import io.github.logdye.cli.read.Chunks;
import io.github.logdye.cli.read.LogInput;
import io.github.logdye.cli.read.Unpacked;
import io.github.logdye.cli.view.Output;
import io.github.logdye.internal.text.Escapes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Copies a stream without its escape sequences, in bounded memory, and the same way however it is cut into reads. It
 * works on code units, of one byte or of two in UTF-16, since a charset would not give invalid text back as it was.
 */
@SuppressWarnings("ByteBufferBackingArray") // The buffers are allocated here.
final class Stripper {
    /** A sequence that has not ended after this many units counts as broken: its opener goes, and the rest is text. */
    static final int LONGEST_SEQUENCE = 1 << 21;

    private static final int CHUNK = 1 << 16;

    private final InputStream in;
    private final Output out;
    private final boolean isWide;
    private final ByteBuffer received = ByteBuffer.allocate(CHUNK);
    private final StringBuilder units = new StringBuilder();

    /** Strips each file that the arguments name. */
    static void strip(Arguments arguments, Streams streams) {
        Charset charset = arguments.charset();
        Output out = new Output(streams.out(), StandardCharsets.UTF_8);
        for (Path file : arguments.files()) {
            LogInput input = streams.input(file, 1);
            try (InputStream packed = input.open();
                    InputStream in = Unpacked.of(packed)) {
                new Stripper(in, charset, out).strip();
            } catch (IOException e) {
                streams.problems().failed(input.name(), e);
            }
        }
    }

    /** Takes the charset of a stream that has no byte-order mark. */
    Stripper(InputStream stream, Charset unmarked, Output out) throws IOException {
        BOMInputStream marked = Chunks.marked(stream, true);
        String charset = marked.hasBOM() ? marked.getBOMCharsetName() : unmarked.name();
        if (charset.startsWith("UTF-32")) {
            throw new IOException("is UTF-32; convert it first, as with iconv -f UTF-32 -t UTF-8");
        }
        this.in = marked;
        this.out = out;
        isWide = charset.startsWith("UTF-16");
        received.order(charset.endsWith("LE") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    }

    void strip() throws IOException {
        try {
            while (receive()) {
                writeText(false);
                out.flush();
            }
        } finally {
            writeText(true);
            // The odd byte at the end of UTF-16 that was cut short.
            out.write(received.array(), received.position());
            out.flush();
        }
    }

    private boolean receive() throws IOException {
        int count = in.read(received.array(), received.position(), received.remaining());
        received.position(received.position() + Math.max(0, count)).flip();
        int whole = isWide ? received.limit() & ~1 : received.limit();
        units.append(
                isWide ? received.asCharBuffer() : new String(received.array(), 0, whole, StandardCharsets.ISO_8859_1));
        received.position(whole).compact();
        return count >= 0;
    }

    /** What is left afterwards is the start of a sequence that more input may complete. */
    private void writeText(boolean hasEnded) {
        int done = 0;
        while (done < units.length()) {
            int start = textEnd(done);
            write(units.substring(done, start));
            done = start;
            if (start < units.length()) {
                int limit = Math.min(units.length(), start + LONGEST_SEQUENCE);
                // Where each unit is a byte, 0x80 to 0x9f are parts of characters and not eight-bit controls.
                int end = Escapes.end(units, start, limit, isWide);
                if (end == Escapes.INCOMPLETE && !hasEnded && limit - start < LONGEST_SEQUENCE) {
                    break;
                }
                done = end >= 0 ? end : Escapes.openerEnd(units, start, limit);
            }
        }
        units.delete(0, done);
    }

    private int textEnd(int from) {
        int end = isWide ? Escapes.next(units, from) : units.indexOf("\033", from);
        return end < 0 ? units.length() : end;
    }

    private void write(String text) {
        ByteBuffer bytes = isWide
                ? ByteBuffer.allocate(2 * text.length()).order(received.order())
                : ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1));
        if (isWide) {
            bytes.asCharBuffer().put(text);
        }
        out.write(bytes.array(), bytes.capacity());
    }
}
