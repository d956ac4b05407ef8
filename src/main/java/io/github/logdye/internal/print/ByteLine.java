package io.github.logdye.internal.print;

import io.github.logdye.internal.text.Octets;
import io.github.logdye.internal.text.TextBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A growing array of UTF-8. Reusable, and not thread-safe. */
final class ByteLine {
    private static final int INITIAL_SIZE = 512;
    private static final int LARGEST_KEPT = 64 * 1024;
    private static final int CHARS_AT_A_TIME = 4096;

    private final boolean keepLoneSurrogates;
    private byte[] bytes = new byte[INITIAL_SIZE];
    private int size;

    /**
     * Starts empty.
     *
     * @param keepLoneSurrogates true to encode them like any char, for {@link #toString} to give back; false to write
     *     "?", as {@link String#getBytes} does
     */
    ByteLine(boolean keepLoneSurrogates) {
        this.keepLoneSurrogates = keepLoneSurrogates;
    }

    /** Empties the line, and lets go of the room that a large event took. */
    void clear() {
        size = 0;
        if (bytes.length > LARGEST_KEPT) {
            bytes = new byte[INITIAL_SIZE];
        }
    }

    void write(Snippet snippet) {
        if (snippet.length <= Snippet.SHORT) {
            writeShort(snippet.first, snippet.second, snippet.length);
        } else {
            copy(snippet.bytes, 0, snippet.length);
        }
    }

    void write(Stencil stencil, int millis) {
        reserve(stencil.length() + 1);
        size = stencil.copyTo(bytes, size, millis);
    }

    /** Writes a code, and then a part of a text that is all ASCII. */
    void write(Snippet code, byte[] ascii, int start, int end) {
        int length = end - start;
        reserve(code.length + length + Snippet.SHORT);
        byte[] out = bytes;
        int at = size + code.length;
        if (code.length <= Snippet.SHORT) {
            Octets.set(out, size, code.first);
            Octets.set(out, size + Long.BYTES, code.second);
        } else {
            System.arraycopy(code.bytes, 0, out, size, code.length);
        }
        if (length <= Snippet.SHORT) {
            Octets.set(out, at, Octets.get(ascii, start));
            Octets.set(out, at + Long.BYTES, Octets.get(ascii, start + Long.BYTES));
        } else {
            System.arraycopy(ascii, start, out, at, length);
        }
        size = at + length;
    }

    void writeSpaces(int count) {
        reserve(count);
        Arrays.fill(bytes, size, size + count, (byte) ' ');
        size += count;
    }

    void write(byte[] utf8) {
        copy(utf8, 0, utf8.length);
    }

    /** Keeps the first bytes only. */
    void truncate(int newSize) {
        size = newSize;
    }

    /** Copies a part of a text that is all ASCII. */
    void writeAscii(TextBuffer text, int start, int end) {
        byte[] source = text.bytes();
        if (end - start <= Snippet.SHORT) {
            writeShort(Octets.get(source, start), Octets.get(source, start + Long.BYTES), end - start);
        } else {
            copy(source, start, end - start);
        }
    }

    private void writeShort(long first, long second, int length) {
        reserve(Snippet.SHORT);
        int at = size;
        byte[] out = bytes;
        size = at + length;
        Octets.set(out, at, first);
        Octets.set(out, at + Long.BYTES, second);
    }

    private void copy(byte[] source, int start, int length) {
        reserve(length);
        int at = size;
        size = at + length;
        System.arraycopy(source, start, bytes, at, length);
    }

    void write(String text) {
        write(text, 0, text.length());
    }

    /** Encodes part of a text that starts and ends between characters. */
    void write(CharSequence text, int start, int end) {
        int i = start;
        while (i < end) {
            int stop = Math.min(end, i + CHARS_AT_A_TIME);
            reserve(3 * (stop - i) + 1);
            i = encode(text, i, stop, end);
        }
    }

    private int encode(CharSequence text, int start, int stop, int end) {
        byte[] out = bytes;
        int at = size;
        int i = start;
        while (i < stop) {
            char c = text.charAt(i++);
            if (c < 0x80) {
                out[at++] = (byte) c;
            } else if (c < 0x800) {
                out[at++] = (byte) (0xc0 | (c >> 6));
                out[at++] = continuation(c);
            } else if (Character.isHighSurrogate(c) && i < end && Character.isLowSurrogate(text.charAt(i))) {
                int codePoint = Character.toCodePoint(c, text.charAt(i++));
                out[at++] = (byte) (0xf0 | (codePoint >> 18));
                out[at++] = continuation(codePoint >> 12);
                out[at++] = continuation(codePoint >> 6);
                out[at++] = continuation(codePoint);
            } else if (Character.isSurrogate(c) && !keepLoneSurrogates) {
                out[at++] = '?';
            } else {
                out[at++] = (byte) (0xe0 | (c >> 12));
                out[at++] = continuation(c >> 6);
                out[at++] = continuation(c);
            }
        }
        size = at;
        return i;
    }

    private static byte continuation(int bits) {
        return (byte) (0x80 | (bits & 0x3f));
    }

    /** Makes room for more bytes. A large line grows by a quarter, since old and new are held at once. */
    void reserve(int more) {
        if (more > bytes.length - size) {
            grow(more);
        }
    }

    private void grow(int more) {
        int growth = bytes.length > LARGEST_KEPT ? bytes.length / 4 : bytes.length;
        bytes = Arrays.copyOf(bytes, Math.max(Math.addExact(size, more) + 256, bytes.length + growth));
    }

    byte[] toArray() {
        return Arrays.copyOf(bytes, size);
    }

    boolean isAscii() {
        long seen = 0;
        reserve(Long.BYTES);
        Octets.set(bytes, size, 0);
        for (int i = 0; i < size; i += Long.BYTES) {
            seen |= Octets.get(bytes, i);
        }
        return (seen & Octets.HIGH_BITS) == 0;
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
    }

    int size() {
        return size;
    }

    @Override
    public String toString() {
        String text = new String(bytes, 0, size, StandardCharsets.UTF_8);
        return keepLoneSurrogates && text.indexOf(0xfffd) >= 0 ? decodeWithSurrogates() : text;
    }

    private String decodeWithSurrogates() {
        StringBuilder text = new StringBuilder(size);
        int start = 0;
        for (int i = 0; i + 2 < size; i++) {
            if (bytes[i] == (byte) 0xed && (bytes[i + 1] & 0x20) != 0) {
                text.append(new String(bytes, start, i - start, StandardCharsets.UTF_8));
                text.append((char) (0xd000 | ((bytes[i + 1] & 0x3f) << 6) | (bytes[i + 2] & 0x3f)));
                start = i + 3;
            }
        }
        return text.append(new String(bytes, start, size - start, StandardCharsets.UTF_8))
                .toString();
    }
}
