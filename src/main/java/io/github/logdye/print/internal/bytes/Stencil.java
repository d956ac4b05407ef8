package io.github.logdye.print.internal.bytes;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Printed text with blanks for the digits of a time of day, HHmmssSSS. Immutable. */
public final class Stencil {
    /** 12:34:56.789 in milliseconds. Each of its digits says which of the nine it is. */
    public static final int PROBE = ((12 * 60 + 34) * 60 + 56) * 1000 + 789;

    private static final int DIGIT_BITS = 4;
    private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;

    final Printed zeros;

    // A blank is its index in the text, with four more bits for the digit that goes there.
    private final int[] inBytes;
    private final int[] inText;

    private Stencil(Printed zeros, int[] inBytes, int[] inText) {
        this.zeros = zeros;
        this.inBytes = inBytes;
        this.inText = inText;
    }

    /** Compares the texts for 0 and for {@link #PROBE}. Returns null if they differ in more than those digits. */
    public static @Nullable Stencil of(Printed zeros, Printed probed) {
        int[] inBytes = blanks(
                new String(zeros.bytes, StandardCharsets.ISO_8859_1),
                new String(probed.bytes, StandardCharsets.ISO_8859_1));
        int[] inText = blanks(zeros.text(), probed.text());
        return inBytes == null || inText == null ? null : new Stencil(zeros, inBytes, inText);
    }

    private static int @Nullable [] blanks(String zeros, String probed) {
        if (zeros.length() != probed.length()) {
            return null;
        }
        int[] found = new int[zeros.length()];
        int count = 0;
        for (int i = 0; i < zeros.length(); i++) {
            char shown = probed.charAt(i);
            if (zeros.charAt(i) == '0' && shown >= '1' && shown <= '9') {
                found[count++] = (i << DIGIT_BITS) | (shown - '1');
            } else if (zeros.charAt(i) != shown) {
                return null;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Tells whether filling it with a time gives just this text. */
    public boolean gives(Printed expected, int millis) {
        return Arrays.equals(filledWith(millis).bytes, expected.bytes);
    }

    public Printed filledWith(int millis) {
        byte[] bytes = zeros.bytes.clone();
        fill(bytes, 0, millis);
        return new Filled(bytes, millis);
    }

    /** Fills the blanks of a copy that stands at an offset. */
    void fill(byte[] bytes, int offset, int millis) {
        long digits = digitsOf(millis);
        for (int blank : inBytes) {
            bytes[offset + (blank >> DIGIT_BITS)] = (byte) digitFor(blank, digits);
        }
    }

    private static int digitFor(int blank, long digits) {
        return '0' + ((int) (digits >>> ((blank & DIGIT_MASK) * DIGIT_BITS)) & DIGIT_MASK);
    }

    /** Returns the nine digits in four bits each, the first digit lowest. */
    private static long digitsOf(int millisOfDay) {
        int seconds = millisOfDay / 1000;
        int minutes = millisOfDay / 60_000;
        int hours = millisOfDay / 3_600_000;
        int tenths = millisOfDay / 100;
        return pair(hours)
                | (pair(minutes - hours * 60) << (2 * DIGIT_BITS))
                | (pair(seconds - minutes * 60) << (4 * DIGIT_BITS))
                | ((long) (tenths - seconds * 10) << (6 * DIGIT_BITS))
                | (pair(millisOfDay - tenths * 100) << (7 * DIGIT_BITS));
    }

    private static long pair(int value) {
        int tens = value / 10;
        return tens | ((value - tens * 10) << DIGIT_BITS);
    }

    /** Most are only ever spliced, so the text waits until it is asked for. */
    private final class Filled extends Printed {
        private final int millis;

        Filled(byte[] bytes, int millis) {
            super(bytes, zeros.source);
            this.millis = millis;
        }

        @Override
        String text() {
            char[] text = zeros.text().toCharArray();
            long digits = digitsOf(millis);
            for (int blank : inText) {
                text[blank >> DIGIT_BITS] = (char) digitFor(blank, digits);
            }
            return new String(text);
        }
    }
}
