package io.github.logdye.logback.internal.fast;

import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** The printed text of one event, and the style that is open at its end. */
final class LineText {
    /** Room for the fields around a message, and for their codes. */
    private static final int ROOM = 192;

    /** The general path prints a far longer event with no style. */
    private static final int LONGEST = 1 << 18;

    private final Printer printer;
    private final StringBuilder text;
    private Style open = Style.NONE;

    /** Whether a part ended in half of a CRLF or of a character, between whose halves no code may come. */
    private boolean hasLooseEnd;

    LineText(Printer printer, int messageLength) {
        this.printer = printer;
        text = new StringBuilder(messageLength + ROOM);
    }

    void append(StyledText styled) {
        if (!styled.toString().isEmpty()) {
            append(Printed.of(styled, printer));
        }
    }

    /** Returns where the body stands in {@link #text}. */
    int append(Printed printed) {
        if (!printed.body().isEmpty()) {
            restyle(printed.first());
            text.append(printed.body());
            open = printed.last();
            hasLooseEnd |= printed.hasLooseEnd();
        }
        return text.length() - printed.body().length();
    }

    /** Appends a part of a text in one style. That part has no line end, unless it has no style. */
    void append(String plain, int start, int end, Style style) {
        if (start < end) {
            restyle(style);
            text.append(plain.substring(start, end));
            hasLooseEnd |= Printed.isLoose(plain.charAt(end - 1));
        }
    }

    StringBuilder text() {
        return text;
    }

    private void restyle(Style style) {
        if (!style.equals(open)) {
            text.append(printer.change(open, style));
            open = style;
        }
    }

    /** Returns null if the general path would give another text. */
    @Nullable
    String finish() {
        restyle(Style.NONE);
        return hasLooseEnd || text.length() > LONGEST ? null : text.toString();
    }
}
