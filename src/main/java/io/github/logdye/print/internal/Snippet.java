package io.github.logdye.print.internal;

import io.github.logdye.text.internal.Octets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Ready-made bytes. Immutable, so threads share them without a lock. */
final class Snippet {
    /** Up to this many bytes are written as two longs, which is several times as fast as a call to copy them. */
    static final int SHORT = 2 * Long.BYTES;

    private static final int[] NO_BLANKS = {};

    final byte[] bytes;
    final int length;
    final long first;
    final long second;
    /** For each digit to fill in, its index in the bytes times 16, plus which of the splice's digits it is. */
    private final int[] blanks;

    Snippet(byte[] bytes) {
        this(bytes, NO_BLANKS);
    }

    private Snippet(byte[] bytes, int[] blanks) {
        this.bytes = bytes;
        this.blanks = blanks;
        length = bytes.length;
        byte[] padded = Arrays.copyOf(bytes, SHORT);
        first = Octets.get(padded, 0);
        second = Octets.get(padded, Long.BYTES);
    }

    /** Fills in the blanks of a copy that starts at an index. */
    void fill(byte[] copy, int start, long digits) {
        for (int blank : blanks) {
            copy[start + (blank >> 4)] = (byte) ('0' + ((int) (digits >>> ((blank & 15) << 2)) & 15));
        }
    }

    /** See {@link Printed#withBlanks}. */
    @Nullable
    Snippet withBlanks(Snippet numbered) {
        int[] found = new int[length];
        int count = length == numbered.length ? 0 : -1;
        for (int i = 0; count >= 0 && i < length; i++) {
            if (bytes[i] == '0' && numbered.bytes[i] >= '1' && numbered.bytes[i] <= '9') {
                found[count++] = (i << 4) | (numbered.bytes[i] - '1');
            } else if (bytes[i] != numbered.bytes[i]) {
                count = -1;
            }
        }
        return count < 0 ? null : new Snippet(bytes, Arrays.copyOf(found, count));
    }
}
