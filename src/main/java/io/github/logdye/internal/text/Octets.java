package io.github.logdye.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Eight bytes at a time, as a long whose lowest byte is the first. A test marks a byte by setting its high bit.
 *
 * <p>Keep an array of fewer than eight bytes away by testing its length, and not the sign of an index made from that. JDK
 * 17's optimiser at times merges that test into the bounds check, and the read then throws.
 */
public final class Octets {
    /** Times a byte, that byte eight times over. */
    public static final long EACH = 0x0101010101010101L;

    public static final long HIGH_BITS = 0x8080808080808080L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Octets() {}

    public static long get(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    public static void set(byte[] bytes, int index, long value) {
        LONGS.set(bytes, index, value);
    }

    /** Marks the bytes within a range, and leaves noise in the other bits. All must be ASCII, so that no sum carries. */
    public static long within(long ascii, int lowest, int highest) {
        return (ascii + (0x80 - lowest) * EACH) & ~(ascii + (0x7f - highest) * EACH);
    }

    /** Marks the bytes that are one ASCII character, and clears all other bits. */
    public static long equalTo(long any, char ascii) {
        return ~any & within(any & ~HIGH_BITS, ascii, ascii) & HIGH_BITS;
    }

    /** Returns the first index of an ASCII character in a range, or -1. The array has seven more bytes after it. */
    public static int indexOf(byte[] bytes, char wanted, int from, int to) {
        for (int i = from; i < to; i += Long.BYTES) {
            long marks = equalTo(get(bytes, i), wanted);
            if (marks != 0) {
                return i + firstMarked(marks) < to ? i + firstMarked(marks) : -1;
            }
        }
        return -1;
    }

    /** Returns the index of the first marked byte, or 8. */
    public static int firstMarked(long marks) {
        return Long.numberOfTrailingZeros(marks & HIGH_BITS) >>> 3;
    }
}
