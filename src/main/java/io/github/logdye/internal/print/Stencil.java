package io.github.logdye.internal.print;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Printed text with blanks for the digits of a time of day, HHmmssSSS. Immutable. */
public final class Stencil {
    /** 12:34:56.789 in milliseconds. Each of its digits says which of the nine it is. */
    public static final int PROBE = ((12 * 60 + 34) * 60 + 56) * 1000 + 789;

    private static final int DIGITS = 9;

    private final Printed zeros;

    /** Where each digit goes. One that is not shown has the index after the text, so that filling takes no branch. */
    private final int[] inBytes;

    private final int[] inText;

    private Stencil(Printed zeros, int[] inBytes, int[] inText) {
        this.zeros = zeros;
        this.inBytes = inBytes;
        this.inText = inText;
    }

    /** Compares the texts for 0 and for {@link #PROBE}. Returns null unless they differ only in those digits, once each. */
    public static @Nullable Stencil of(Printed zeros, Printed probed) {
        int[] inBytes = blanks(
                new String(zeros.bytes, StandardCharsets.ISO_8859_1),
                new String(probed.bytes, StandardCharsets.ISO_8859_1));
        int[] inText = blanks(zeros.text(), probed.text());
        return inBytes == null || inText == null ? null : new Stencil(zeros, inBytes, inText);
    }

    private static int @Nullable [] blanks(String zeros, String probed) {
        int length = zeros.length();
        if (probed.length() != length) {
            return null;
        }
        int[] blanks = new int[DIGITS];
        Arrays.fill(blanks, length);
        for (int i = 0; i < length; i++) {
            int digit = probed.charAt(i) - '1';
            if (zeros.charAt(i) == '0' && digit >= 0 && digit < DIGITS && blanks[digit] == length) {
                blanks[digit] = i;
            } else if (zeros.charAt(i) != probed.charAt(i)) {
                return null;
            }
        }
        return blanks;
    }

    /** Tells whether filling it with a time gives just this text. */
    public boolean gives(Printed expected, int millis) {
        return Arrays.equals(filledWith(millis).bytes, expected.bytes);
    }

    public Printed filledWith(int millis) {
        byte[] bytes = new byte[zeros.length + 1];
        copyTo(bytes, 0, millis);
        return new Filled(Arrays.copyOf(bytes, zeros.length), millis);
    }

    /** Returns the number of its bytes. */
    public int length() {
        return zeros.length;
    }

    /** Writes it filled with a time, and returns the index after it. The byte there may be overwritten. */
    public int copyTo(byte[] line, int start, int millis) {
        int end = zeros.copyTo(line, start);
        fill(line, start, inBytes, millis);
        return end;
    }

    private static void fill(byte[] bytes, int offset, int[] blanks, int millis) {
        int tenths = millis / 100;
        int seconds = millis / 1000;
        int minutes = millis / 60_000;
        int hours = millis / 3_600_000;
        fillPair(bytes, offset + blanks[7], offset + blanks[8], millis - tenths * 100);
        bytes[offset + blanks[6]] = (byte) ('0' + tenths - seconds * 10);
        fillPair(bytes, offset + blanks[4], offset + blanks[5], seconds - minutes * 60);
        fillPair(bytes, offset + blanks[2], offset + blanks[3], minutes - hours * 60);
        fillPair(bytes, offset + blanks[0], offset + blanks[1], hours);
    }

    private static void fillPair(byte[] bytes, int tensAt, int onesAt, int value) {
        int tens = value / 10;
        bytes[tensAt] = (byte) ('0' + tens);
        bytes[onesAt] = (byte) ('0' + value - tens * 10);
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
            byte[] digits = new byte[text.length + 1];
            fill(digits, 0, inText, millis);
            for (int blank : inText) {
                if (blank < text.length) {
                    text[blank] = (char) digits[blank];
                }
            }
            return new String(text);
        }
    }
}
