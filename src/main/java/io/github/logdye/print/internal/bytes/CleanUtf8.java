package io.github.logdye.print.internal.bytes;

import static io.github.logdye.text.internal.Octets.HIGH_BITS;

import io.github.logdye.text.internal.Controls;
import io.github.logdye.text.internal.Octets;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Encodes a text that needs no cleaning. It looks for control characters in the bytes, eight at a time. */
public final class CleanUtf8 {
    /** The first byte of U+0080 to U+00BF, of which those below U+00A0 are the C1 controls. */
    private static final int C1_LEAD = 0xc2;

    private CleanUtf8() {}

    /**
     * Takes a text that is not empty. Returns null if it has a control character other than a tab, or ends in half a
     * character, which the next text may complete.
     */
    public static byte @Nullable [] of(String text, boolean lineFeedsStay) {
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        boolean clean = !hasControl(utf8, lineFeedsStay) && !Character.isHighSurrogate(text.charAt(text.length() - 1));
        return clean ? utf8 : null;
    }

    private static boolean hasControl(byte[] utf8, boolean lineFeedsStay) {
        int last = utf8.length - Long.BYTES;
        if (last < 0) {
            return hasControl(utf8, 0, utf8.length, lineFeedsStay);
        }
        for (int at = 0; at < utf8.length; at += Long.BYTES) {
            // The last word overlaps the one before it, which saves a loop over the odd bytes.
            int start = Math.min(at, last);
            if (isSuspect(Octets.get(utf8, start)) && hasControl(utf8, start, start + Long.BYTES, lineFeedsStay)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether any of eight bytes is a C0 control or DEL, or may start a C1 control. */
    private static boolean isSuspect(long word) {
        long low = word & ~HIGH_BITS;
        long controls = ~(word | Octets.within(low, ' ', '~'));
        long leads = word & Octets.within(low, C1_LEAD & 0x7f, C1_LEAD & 0x7f);
        return ((controls | leads) & HIGH_BITS) != 0;
    }

    private static boolean hasControl(byte[] utf8, int start, int end, boolean lineFeedsStay) {
        for (int i = start; i < end; i++) {
            int unit = utf8[i] & 0xff;
            int c = unit == C1_LEAD ? utf8[i + 1] & 0xff : unit < 0x80 ? unit : ' ';
            if (Controls.isControl((char) c) && !(lineFeedsStay && c == '\n')) {
                return true;
            }
        }
        return false;
    }
}
