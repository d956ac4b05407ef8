package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.text.Controls;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;

/**
 * A printed text without the codes at its two ends, which depend on its neighbours.
 *
 * @param first the style of its first character
 */
record Printed(Style first, String body, Style last, boolean hasLooseEnd) implements FastLine.Segment {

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
        String whole = printer.print(styled);
        String body = whole.substring(
                printer.change(Style.NONE, first).length(),
                whole.length() - printer.change(last, Style.NONE).length());
        return new Printed(first, body, last, !plain.isEmpty() && isLoose(plain.charAt(plain.length() - 1)));
    }

    /** Tells whether a char may be the first half of something. A whole character that ends a text passes for one too. */
    static boolean isLoose(char last) {
        return last == '\r' || Character.isSurrogate(last);
    }

    @Override
    public void appendTo(LineText line, ILoggingEvent event) {
        line.append(this);
    }
}
