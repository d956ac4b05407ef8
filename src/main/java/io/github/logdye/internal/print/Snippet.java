package io.github.logdye.internal.print;

import io.github.logdye.internal.text.Octets;
import java.util.Arrays;

/** Ready-made bytes. Immutable, so threads share them without a lock. */
class Snippet {
    /** Up to this many bytes are written as two longs, which is several times as fast as a call to copy them. */
    static final int SHORT = 2 * Long.BYTES;

    final byte[] bytes;
    final int length;
    final long first;
    final long second;

    Snippet(byte[] bytes) {
        this.bytes = bytes;
        length = bytes.length;
        byte[] padded = length < SHORT ? Arrays.copyOf(bytes, SHORT) : bytes;
        first = Octets.get(padded, 0);
        second = Octets.get(padded, Long.BYTES);
    }
}
