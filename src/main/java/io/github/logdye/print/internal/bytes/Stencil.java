package io.github.logdye.print.internal.bytes;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Printed text with blanks for the digits of a number below 100,000. Immutable. */
public final class Stencil {
    /** No two of its digits are alike and none is 0, so each shows which place of the number stands there. */
    public static final int PROBE = 59_876;

    private final Printed zeros;
    private final Blank[] inBytes;
    private final Blank[] inText;

    /** The unit is 1 for the number's last digit, 10 for the one before, and so on. */
    private record Blank(int index, int unit) {
        char digitOf(int number) {
            return (char) ('0' + number / unit % 10);
        }
    }

    private Stencil(Printed zeros, Blank[] inBytes, Blank[] inText) {
        this.zeros = zeros;
        this.inBytes = inBytes;
        this.inText = inText;
    }

    /** Compares the texts for 0 and for {@link #PROBE}. Returns null if they differ in more than those digits. */
    public static @Nullable Stencil of(Printed zeros, Printed probed) {
        Blank[] inBytes = blanks(
                new String(zeros.bytes, StandardCharsets.ISO_8859_1),
                new String(probed.bytes, StandardCharsets.ISO_8859_1));
        Blank[] inText = blanks(zeros.text(), probed.text());
        return inBytes == null || inText == null ? null : new Stencil(zeros, inBytes, inText);
    }

    private static Blank @Nullable [] blanks(String zeros, String probed) {
        if (zeros.length() != probed.length()) {
            return null;
        }
        Blank[] found = new Blank[zeros.length()];
        int count = 0;
        for (int i = 0; i < zeros.length(); i++) {
            Blank blank = zeros.charAt(i) == '0' ? blankShowing(probed.charAt(i), i) : null;
            if (blank != null) {
                found[count++] = blank;
            } else if (zeros.charAt(i) != probed.charAt(i)) {
                return null;
            }
        }
        return Arrays.copyOf(found, count);
    }

    /** Returns the blank in which the probe shows a character, or null if that is none of its digits. */
    private static @Nullable Blank blankShowing(char shown, int index) {
        for (int unit = 1; unit <= PROBE; unit *= 10) {
            Blank blank = new Blank(index, unit);
            if (blank.digitOf(PROBE) == shown) {
                return blank;
            }
        }
        return null;
    }

    public Printed filledWith(int number) {
        byte[] bytes = zeros.bytes.clone();
        for (Blank blank : inBytes) {
            bytes[blank.index] = (byte) blank.digitOf(number);
        }
        return new Filled(bytes, number);
    }

    /** Most are only ever spliced, so the text waits until it is asked for. */
    private final class Filled extends Printed {
        private final int number;
        private @Nullable String filledText;

        Filled(byte[] bytes, int number) {
            super(bytes, zeros.source);
            this.number = number;
        }

        @Override
        String text() {
            String known = filledText;
            if (known == null) {
                char[] text = zeros.text().toCharArray();
                for (Blank blank : inText) {
                    text[blank.index] = blank.digitOf(number);
                }
                known = new String(text);
                filledText = known;
            }
            return known;
        }
    }
}
