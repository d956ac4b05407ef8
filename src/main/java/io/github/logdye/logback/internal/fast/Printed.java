package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.text.Controls;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;

/**
 * A printed text without the code at its end, which depends on what follows.
 *
 * @param first the style of its first character
 * @param bytes they start with the code that opens that style, which serves after unstyled text
 */
@SuppressWarnings("ArrayRecordComponent") // It is never changed.
record Printed(Style first, byte[] bytes, int textStart, Style last, boolean isUnusual) implements FastLine.Segment {

    static Printed of(StyledText styled, Printer printer) {
        String plain = styled.toString();
        List<StyledText.Range> ranges = styled.ranges();
        Style first = Style.NONE;
        Style last = Style.NONE;
        // A line end has no style.
        if (!ranges.isEmpty() && ranges.get(0).start() == 0 && Controls.lineEndLength(plain, 0, plain.length()) == 0) {
            first = ranges.get(0).style();
        }
        if (!ranges.isEmpty() && ranges.get(ranges.size() - 1).end() == plain.length() && !plain.endsWith("\n")) {
            last = ranges.get(ranges.size() - 1).style();
        }
        String opening = printer.change(Style.NONE, first);
        String closing = printer.change(last, Style.NONE);
        String whole = printer.print(styled);
        // Where no code is written, every style is as good as none.
        return new Printed(
                opening.isEmpty() ? Style.NONE : first,
                Utf8.of(whole.substring(0, whole.length() - closing.length())),
                opening.length(),
                closing.isEmpty() ? Style.NONE : last,
                Utf8.isUnusual(plain));
    }

    Printed withBytes(byte[] other) {
        return new Printed(first, other, textStart, last, isUnusual);
    }

    @Override
    public void appendTo(LineBytes line, ILoggingEvent event) {
        line.append(this);
    }
}
