package io.github.logdye.print.internal.bytes;

import static io.github.logdye.text.internal.Octets.HIGH_BITS;

import io.github.logdye.text.internal.Octets;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Encodes a text that needs no cleaning. It looks for control characters in the bytes, eight at a time. */
public final class CleanUtf8 {
    /** The first byte of U+0080 to U+00BF, of which those below U+00A0 are the C1 controls. */
    private static final int C1_LEAD = 0xc2;

    private CleanUtf8() {}

    /**
     * Takes a text that is not empty. Returns null if it has a control character, a tab or a line end, or ends in half a
     * character, which the next text may complete.
     */
    public static byte @Nullable [] of(String text) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        return hasControl(utf8) || Character.isHighSurrogate(text.charAt(text.length() - 1)) ? null : utf8;
    }

    private static boolean hasControl(byte[] utf8) {
        int last = utf8.length - Long.BYTES;
        if (last < 0) {
            return hasControlByByte(utf8);
        }
        // The last word overlaps the one before it, which saves a loop over the odd bytes.
        long suspects = controlsOrLeads(Octets.get(utf8, last));
        for (int at = 0; at < last; at += Long.BYTES) {
            suspects |= controlsOrLeads(Octets.get(utf8, at));
        }
        return (suspects & HIGH_BITS) != 0 && hasControlByByte(utf8);
    }

    private static long controlsOrLeads(long word) {
        long low = word & ~HIGH_BITS;
        return ~(word | Octets.within(low, ' ', '~')) | (word & Octets.within(low, C1_LEAD & 0x7f, C1_LEAD & 0x7f));
    }

    private static boolean hasControlByByte(byte[] utf8) {
        for (int i = 0; i < utf8.length; i++) {
            int unit = utf8[i] & 0xff;
            if (unit < ' ' || unit == 0x7f || (unit == C1_LEAD && (utf8[i + 1] & 0xff) < 0xa0)) {
                return true;
            }
        }
        return false;
    }
}
