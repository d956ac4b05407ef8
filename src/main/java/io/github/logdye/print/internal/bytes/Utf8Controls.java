package io.github.logdye.print.internal.bytes;

import static io.github.logdye.text.internal.Octets.HIGH_BITS;

import io.github.logdye.text.internal.Octets;

/** Looks through UTF-8 for control characters, eight bytes at a time. Tabs and line ends count. */
final class Utf8Controls {
    /** The first byte of U+0080 to U+00BF, of which those below U+00A0 are the C1 controls. */
    private static final int C1_LEAD = 0xc2;

    private Utf8Controls() {}

    static boolean anyIn(byte[] utf8) {
        int last = utf8.length - Long.BYTES;
        if (last < 0) {
            return anyByByte(utf8);
        }
        // The last word overlaps the one before it, which saves a loop over the odd bytes.
        long suspects = controlsOrLeads(Octets.get(utf8, last));
        for (int at = 0; at < last; at += Long.BYTES) {
            suspects |= controlsOrLeads(Octets.get(utf8, at));
        }
        return (suspects & HIGH_BITS) != 0 && anyByByte(utf8);
    }

    private static long controlsOrLeads(long word) {
        long low = word & ~HIGH_BITS;
        return ~(word | Octets.within(low, ' ', '~')) | (word & Octets.within(low, C1_LEAD & 0x7f, C1_LEAD & 0x7f));
    }

    private static boolean anyByByte(byte[] utf8) {
        for (int i = 0; i < utf8.length; i++) {
            int unit = utf8[i] & 0xff;
            if (unit < ' ' || unit == 0x7f || (unit == C1_LEAD && (utf8[i + 1] & 0xff) < 0xa0)) {
                return true;
            }
        }
        return false;
    }
}
