package io.github.logdye.logback.internal.fast;

import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** The UTF-8 of one event, as pieces that are copied once, and the style that is open at their end. */
final class LineBytes {
    /** The general path prints a far longer event with no style. */
    private static final int LONGEST = 1 << 18;

    private final Printer printer;
    private final byte[][] pieces;
    private int count;
    private int length;
    private Style open = Style.NONE;
    private boolean isUnusual;

    LineBytes(Printer printer, int segments) {
        this.printer = printer;
        // A code and a text for each, and a code at the end.
        pieces = new byte[2 * segments + 1][];
    }

    void append(StyledText styled) {
        if (!styled.toString().isEmpty()) {
            append(Printed.of(styled, printer));
        }
    }

    void append(Printed printed) {
        append(printed.first, printed.opening, printed.body, printed.last);
        isUnusual |= printed.isUnusual;
    }

    /** Takes what a {@link Printed} holds. */
    @SuppressWarnings("ReferenceEquality") // Equal styles that are two objects only cost a look-up.
    void append(Style first, byte[] opening, byte[] body, Style last) {
        if (body.length > 0) {
            if (first != open) {
                add(open == Style.NONE ? opening : Utf8.of(printer.change(open, first)));
            }
            add(body);
            open = last;
        }
    }

    private void add(byte[] piece) {
        pieces[count++] = piece;
        length += piece.length;
    }

    /** Returns null if the general path might give other bytes. */
    byte @Nullable [] finish() {
        if (!open.isNone()) {
            add(Utf8.of(printer.close(open)));
        }
        if (isUnusual || length > LONGEST) {
            return null;
        }
        byte[] line = new byte[length];
        for (int i = 0, at = 0; i < count; at += pieces[i++].length) {
            System.arraycopy(pieces[i], 0, line, at, pieces[i].length);
        }
        return line;
    }
}
