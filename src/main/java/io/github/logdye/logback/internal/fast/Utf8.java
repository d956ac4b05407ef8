package io.github.logdye.logback.internal.fast;

import io.github.logdye.internal.text.Chars;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Text as the JDK encodes it. */
final class Utf8 {
    static final byte[] NOTHING = {};

    private static final VarHandle EIGHT = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final int DEL = 0x7f;

    /** The first byte of U+0080 to U+00BF. */
    private static final int C1_LEAD = 0xc2;

    private Utf8() {}

    static byte[] of(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Tells whether a text has nothing to clean and nothing {@link #isUnusual}, by reading its bytes eight at a time. */
    static boolean isPlain(byte[] bytes, String text, boolean lineEndsStay) {
        int at = 0;
        while (at + Long.BYTES <= bytes.length && isSurelyPlain(bytes, at)) {
            at += Long.BYTES;
        }
        boolean isAtEnd = at > 0 && at + Long.BYTES > bytes.length;
        return (isAtEnd && isSurelyPlain(bytes, bytes.length - Long.BYTES))
                || isPlainFrom(at, bytes, text, lineEndsStay);
    }

    /** Tells whether eight bytes are printable ASCII and no question mark. Any other sets a high bit, borrows or carries. */
    private static boolean isSurelyPlain(byte[] bytes, int at) {
        long eight = (long) EIGHT.get(bytes, at);
        return ((eight | (eight - ' ' * EACH) | (eight + EACH) | ((eight ^ ('?' * EACH)) - EACH)) & HIGH_BITS) == 0;
    }

    private static boolean isPlainFrom(int start, byte[] bytes, String text, boolean lineEndsStay) {
        boolean hasQuestionMark = false;
        for (int i = start; i < bytes.length; i++) {
            int b = bytes[i] & 0xff;
            if (b > '?' && b != DEL && b != C1_LEAD) {
                i += i + Long.BYTES < bytes.length && isSurelyPlain(bytes, i + 1) ? Long.BYTES : 0;
                continue;
            }
            int next = i + 1 < bytes.length ? bytes[i + 1] & 0xff : 0;
            boolean staysAsLineEnd = lineEndsStay && (b == '\n' || (b == '\r' && next == '\n'));
            if ((b < ' ' && b != '\t' && !staysAsLineEnd) || b == DEL || (b == C1_LEAD && next <= 0x9f)) {
                return false;
            }
            hasQuestionMark |= b == '?';
        }
        // The JDK writes one for half a character.
        return !hasQuestionMark || !isUnusual(text);
    }

    /** Tells whether a text has half a character or half a CRLF, which may pair with a char of another field. */
    static boolean isUnusual(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))
                    && !Chars.isInsidePair(text, i)
                    && !Chars.isInsidePair(text, i + 1)) {
                return true;
            }
        }
        return text.endsWith("\r");
    }
}
