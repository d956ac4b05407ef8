package io.github.logdye.logback.internal.fast;

import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The UTF-8 of one event, and the style that is open at its end. */
final class LineBytes {
    /** The general path prints a far longer event with no style. */
    private static final int LONGEST = 1 << 18;

    private final StyleCodes codes;
    private byte[] bytes;
    private int length;
    private Style open = Style.NONE;
    private int changes;
    private boolean isUnusual;

    LineBytes(StyleCodes codes, byte[] buffer) {
        this.codes = codes;
        bytes = buffer;
    }

    void append(StyledText styled) {
        if (!styled.toString().isEmpty()) {
            append(Printed.of(styled, codes.printer));
        }
    }

    @SuppressWarnings("ReferenceEquality") // An equal style only takes the longer way.
    void append(Printed printed) {
        if (printed.bytes().length > 0) {
            boolean opens = open == Style.NONE;
            if (!opens) {
                restyle(printed.first());
            }
            append(printed.bytes(), opens ? 0 : printed.textStart(), printed.bytes().length);
            open = printed.last();
            isUnusual |= printed.isUnusual();
        }
    }

    /** Appends bytes in the style that is open. */
    void append(byte[] more, int start, int end) {
        if (length + end - start > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (length + end - start));
        }
        System.arraycopy(more, start, bytes, length, end - start);
        length += end - start;
    }

    @SuppressWarnings("ReferenceEquality") // Between equal styles the code is empty.
    void restyle(Style style) {
        if (style != open) {
            byte[] code = codes.between(open, style, changes++);
            append(code, 0, code.length);
            open = style;
        }
    }

    /** Takes note of the style that appended codes have left open. */
    void leaveOpen(Style style) {
        open = style;
    }

    /** Returns null if the general path might give other bytes. */
    byte @Nullable [] finish() {
        restyle(Style.NONE);
        return isUnusual || length > LONGEST ? null : Arrays.copyOf(bytes, length);
    }
}
