package io.github.logdye.print.internal;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Printed text with blanks for up to nine digits. Immutable. */
public final class Stencil {
    private final Printed zeros;

    // For each blank, its index times 16, plus which of the digits it takes.
    private final int[] inBytes;
    private final int[] inText;

    private Stencil(Printed zeros, int[] inBytes, int[] inText) {
        this.zeros = zeros;
        this.inBytes = inBytes;
        this.inText = inText;
    }

    /**
     * Leaves a blank wherever one text has a 0 and the other a 1 to 9, which numbers the blank. Returns null if the two
     * differ in anything else.
     */
    public static @Nullable Stencil of(Printed zeros, Printed numbered) {
        int[] inBytes = blanks(
                new String(zeros.bytes, StandardCharsets.ISO_8859_1),
                new String(numbered.bytes, StandardCharsets.ISO_8859_1));
        int[] inText = blanks(zeros.text(), numbered.text());
        return inBytes == null || inText == null ? null : new Stencil(zeros, inBytes, inText);
    }

    private static int @Nullable [] blanks(String zeros, String numbered) {
        int[] found = new int[zeros.length()];
        int count = zeros.length() == numbered.length() ? 0 : -1;
        for (int i = 0; count >= 0 && i < zeros.length(); i++) {
            char number = numbered.charAt(i);
            if (zeros.charAt(i) == '0' && number >= '1' && number <= '9') {
                found[count++] = (i << 4) | (number - '1');
            } else if (zeros.charAt(i) != number) {
                count = -1;
            }
        }
        return count < 0 ? null : Arrays.copyOf(found, count);
    }

    /** Takes the digits in four bits each, the first lowest. */
    public Printed filledWith(long digits) {
        byte[] bytes = zeros.bytes.clone();
        for (int blank : inBytes) {
            bytes[blank >> 4] = (byte) digit(digits, blank);
        }
        return new Filled(bytes, digits);
    }

    /** Most are only ever spliced, so the text waits until it is asked for. */
    private final class Filled extends Printed {
        private final long digits;
        private @Nullable String filledText;

        Filled(byte[] bytes, long digits) {
            super(bytes, zeros.source);
            this.digits = digits;
        }

        @Override
        String text() {
            String known = filledText;
            if (known == null) {
                char[] text = zeros.text().toCharArray();
                for (int blank : inText) {
                    text[blank >> 4] = digit(digits, blank);
                }
                known = new String(text);
                filledText = known;
            }
            return known;
        }
    }

    private static char digit(long digits, int blank) {
        return (char) ('0' + ((digits >>> ((blank & 15) << 2)) & 15));
    }
}
