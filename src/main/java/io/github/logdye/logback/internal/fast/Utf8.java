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
    private static final long EACH_C2 = 0xc2c2c2c2c2c2c2c2L;

    private Utf8() {}

    static byte[] of(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Tells whether a text has nothing to clean and nothing {@link #isUnusual}, by reading its bytes eight at a time. */
    static boolean isPlain(byte[] bytes, String text, boolean lineEndsStay) {
        boolean hasQuestionMark = false;
        for (int at = 0; at < bytes.length; at += Long.BYTES) {
            if (bytes.length >= Long.BYTES
                    && !needsCloserLook((long) EIGHT.get(bytes, Math.min(at, bytes.length - Long.BYTES)))) {
                continue;
            }
            for (int i = at; i < Math.min(at + Long.BYTES, bytes.length); i++) {
                int b = bytes[i] & 0xff;
                int next = i + 1 < bytes.length ? bytes[i + 1] & 0xff : 0;
                boolean staysAsLineEnd = lineEndsStay && (b == '\n' || (b == '\r' && next == '\n'));
                if ((b < ' ' && b != '\t' && !staysAsLineEnd) || b == 0x7f || (b == 0xc2 && next <= 0x9f)) {
                    return false;
                }
                hasQuestionMark |= b == '?';
            }
        }
        // The JDK writes one for half a character.
        return !hasQuestionMark || !isUnusual(text);
    }

    /** Finds a byte below a space, DEL, a question mark, or 0xC2, with which the other control characters start. */
    private static boolean needsCloserLook(long eight) {
        long found = below(eight, ' ')
                | below(eight ^ 0x7f * EACH, 1)
                | below(eight ^ '?' * EACH, 1)
                | below(eight ^ EACH_C2, 1);
        return (found & HIGH_BITS) != 0;
    }

    /** Sets a high bit if any byte is less than a limit. */
    private static long below(long eight, int limit) {
        return (eight - limit * EACH) & ~eight;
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
