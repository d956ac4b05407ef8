package io.github.logdye.cli;

import io.github.logdye.cli.io.CharSource;
import io.github.logdye.cli.io.LogInput;
import io.github.logdye.cli.io.SequenceSplitter;
import io.github.logdye.cli.io.StandardOutput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Reads an input as chars and writes them back as the very same bytes, which a charset would not do for invalid text. A
 * char is one byte, or two in UTF-16.
 */
@SuppressWarnings("ByteBufferBackingArray") // Both buffers are allocated here.
final class CodeUnits implements CharSource, SequenceSplitter.Receiver {
    private final InputStream in;
    private final StandardOutput out;
    private final boolean wide;
    private final ByteBuffer received = ByteBuffer.allocate(CharSource.CHUNK);
    private final ByteBuffer kept = ByteBuffer.allocate(2 * CharSource.CHUNK);

    CodeUnits(LogInput input, StandardOutput out) {
        this.in = input.bytes();
        this.out = out;
        this.wide = input.isUtf16();
        if (StandardCharsets.UTF_16LE.equals(input.charset())) {
            received.order(ByteOrder.LITTLE_ENDIAN);
            kept.order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        byte[] bytes = received.array();
        int count = in.read(bytes, received.position(), Math.min(length, received.remaining()));
        if (count < 0 || !wide) {
            for (int i = 0; i < count; i++) {
                into[offset + i] = (char) (bytes[i] & 0xff);
            }
            return count;
        }
        received.position(received.position() + count).flip();
        int units = received.remaining() / 2;
        received.asCharBuffer().get(into, offset, units);
        received.position(2 * units).compact();
        return units;
    }

    @Override
    public void text(char[] chars, int start, int end) {
        int count = end - start;
        if (kept.remaining() < 2 * count) {
            flush();
        }
        int position = kept.position();
        if (wide) {
            kept.asCharBuffer().put(chars, start, count);
        } else {
            byte[] bytes = kept.array();
            for (int i = 0; i < count; i++) {
                bytes[position + i] = (byte) chars[start + i];
            }
        }
        kept.position(position + (wide ? 2 * count : count));
    }

    @Override
    public void flush() {
        out.write(kept.array(), kept.position());
        kept.clear();
    }

    /** Writes the odd byte at the end of UTF-16 that was cut short. */
    void finish() {
        out.write(received.array(), received.position());
    }
}
