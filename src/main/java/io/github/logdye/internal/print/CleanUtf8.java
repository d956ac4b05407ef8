package io.github.logdye.internal.print;

import static io.github.logdye.internal.text.Octets.HIGH_BITS;

import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.Octets;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Encodes a text that needs no cleaning. It looks for control characters in the bytes, eight at a time. */
public final class CleanUtf8 {
    /** The first byte of U+0080 to U+00BF, of which those below U+00A0 are the C1 controls. */
    private static final int C1_LEAD = 0xc2;

    /** A longer text is not worth holding twice. */
    private static final int LONGEST = 1 << 15;

    private CleanUtf8() {}

    /**
     * Returns null if the text is long, has a control character other than a tab, or ends in half a character, which the
     * next text may complete.
     */
    public static byte @Nullable [] of(String text, boolean lineFeedsStay) {
        if (text.length() > LONGEST) {
            return null;
        }
        byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
        if (utf8.length == 0) {
            return utf8;
        }
        boolean endsInHalf = utf8[utf8.length - 1] == '?' && Character.isHighSurrogate(text.charAt(text.length() - 1));
        return !endsInHalf && (isLongPrintableAscii(utf8) || !hasControl(utf8, lineFeedsStay)) ? utf8 : null;
    }

    private static boolean isLongPrintableAscii(byte[] utf8) {
        if (utf8.length < Long.BYTES) {
            return false;
        }
        int last = utf8.length - Long.BYTES;
        long unusual = someUnusual(Octets.get(utf8, last));
        for (int at = 0; at < last; at += Long.BYTES) {
            unusual |= someUnusual(Octets.get(utf8, at));
        }
        return (unusual & HIGH_BITS) == 0;
    }

    /** Marks some byte unless all are printable ASCII: one below the space borrows, and one above the tilde carries. */
    private static long someUnusual(long word) {
        return (word - ' ' * Octets.EACH) | (word + Octets.EACH) | word;
    }

    private static boolean hasControl(byte[] utf8, boolean lineFeedsStay) {
        if (utf8.length < Long.BYTES) {
            return hasControl(utf8, 0, utf8.length, lineFeedsStay);
        }
        int last = utf8.length - Long.BYTES;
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
