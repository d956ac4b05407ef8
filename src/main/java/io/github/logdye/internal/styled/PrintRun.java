package io.github.logdye.internal.styled;

import io.github.logdye.internal.text.Chars;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** One use of a printer. It knows which style is open, and closes it at every line end so that each line stands alone. */
public final class PrintRun {
    private final UnaryOperator<String> escape;
    private final BiFunction<Style, Style, String> change;
    private final StringBuilder out = new StringBuilder(256);
    private Style open = Style.NONE;

    /** Takes a printer's methods and not the printer, whose type is built on this package. */
    public PrintRun(UnaryOperator<String> escape, BiFunction<Style, Style, String> change) {
        this.escape = escape;
        this.change = change;
    }

    public void text(StyledText styled) {
        String plain = styled.toString();
        int position = 0;
        for (StyledText.Range range : styled.ranges()) {
            text(plain, position, range.start(), Style.NONE);
            text(plain, range.start(), range.end(), range.style());
            position = range.end();
        }
        text(plain, position, plain.length(), Style.NONE);
    }

    /** Writes part of a text in a style that is already layered. */
    private void text(String text, int from, int to, Style style) {
        // A range may end between CR and LF, or between the halves of a character; nothing may come between them.
        int start = Chars.isInsidePair(text, from) ? from + 1 : from;
        int end = Chars.isInsidePair(text, to) ? to + 1 : to;
        int feed;
        while (!style.isNone() && (feed = Chars.indexOf(text, '\n', start, end)) >= 0) {
            int lineEnd = feed > start && text.charAt(feed - 1) == '\r' ? feed - 1 : feed;
            write(text, start, lineEnd, style);
            start = feed + 1;
            write(text, lineEnd, start, Style.NONE);
        }
        write(text, start, end, style);
    }

    private void write(String text, int start, int end, Style style) {
        if (start < end) {
            restyle(style);
            out.append(escape.apply(text.substring(start, end)));
        }
    }

    private void restyle(Style style) {
        if (!style.equals(open)) {
            out.append(change.apply(open, style));
            open = style;
        }
    }

    /** Writes markup as it is, outside every style, so that its tags and the printer's never cross. */
    public void raw(String markup) {
        if (!markup.isEmpty()) {
            restyle(Style.NONE);
            out.append(markup);
        }
    }

    /** Closes the open style, and returns all that was written. */
    public String finish() {
        restyle(Style.NONE);
        return out.toString();
    }
}
