package io.github.logdye.internal.styled;

import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Runs;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One use of a printer. It knows which style is open, and closes it at every line end so that each line stands alone. */
public final class PrintRun implements Runs.RunSink {
    /** The chars that start and end one style on a terminal. */
    private static final int USUAL_CODES = 20;

    private final @Nullable UnaryOperator<String> escape;
    private final BiFunction<Style, Style, String> change;
    private final StringBuilder out = new StringBuilder(0);
    private Style open = Style.NONE;

    private String text = "";
    private int written;

    /** The next line feed that has been looked for, or the text's length. */
    private int feed;

    /**
     * Takes a printer's methods and not the printer, whose type is built on this package.
     *
     * @param escape null where text is written as it is
     */
    public PrintRun(@Nullable UnaryOperator<String> escape, BiFunction<Style, Style, String> change) {
        this.escape = escape;
        this.change = change;
    }

    public PrintRun text(StyledText styled) {
        text = styled.toString();
        written = 0;
        feed = -1;
        out.ensureCapacity(
                out.length() + text.length() + USUAL_CODES * styled.spans().size());
        Runs.merge(text, styled.spans(), this);
        return this;
    }

    @Override
    public void run(int from, int to, Style style) {
        // A run may end between CR and LF, or between the halves of a character; nothing may come between them.
        int end = Chars.isInsidePair(text, to) ? to + 1 : to;
        while (!style.isNone() && nextFeed() < end) {
            writeUpTo(feed > written && text.charAt(feed - 1) == '\r' ? feed - 1 : feed, style);
            writeUpTo(feed + 1, Style.NONE);
        }
        writeUpTo(end, style);
    }

    private int nextFeed() {
        if (feed < written) {
            int found = text.indexOf('\n', written);
            feed = found < 0 ? text.length() : found;
        }
        return feed;
    }

    private void writeUpTo(int end, Style style) {
        if (written < end) {
            restyle(style);
            if (escape == null) {
                out.append(text, written, end);
            } else {
                out.append(escape.apply(text.substring(written, end)));
            }
            written = end;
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
        restyle(Style.NONE);
        out.append(markup);
    }

    /** Closes the open style, and returns all that was written. */
    public String finish() {
        restyle(Style.NONE);
        return out.toString();
    }
}
