package io.github.logdye.internal.print;

import io.github.logdye.internal.StyleBits;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.style.Style;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Knows which style is open in an output, and closes it at every line end so that each line stands alone. */
public abstract class LineSplitter {
    private long currentBits = StyleBits.NONE;
    private @Nullable String currentLink;

    protected LineSplitter() {}

    protected abstract void writeText(CharSequence text, int start, int end);

    protected abstract void writeChange(long from, @Nullable String fromLink, long to, @Nullable String toLink);

    /** Tells whether an index lies between the two chars of a CRLF or of a surrogate pair. */
    public static boolean isInsidePair(CharSequence text, int index) {
        if (index == 0 || index >= text.length()) {
            return false;
        }
        char before = text.charAt(index - 1);
        char after = text.charAt(index);
        return (before == '\r' && after == '\n') || Character.isSurrogatePair(before, after);
    }

    /** Writes part of a text in a style that is already layered. */
    public final void text(CharSequence text, int start, int end, Style style) {
        if (start < end) {
            // A range may end between CR and LF, or between the halves of a character; nothing may come between them.
            lines(text, isInsidePair(text, start) ? start + 1 : start, isInsidePair(text, end) ? end + 1 : end, style);
        }
    }

    private void lines(CharSequence text, int start, int end, Style style) {
        int lineStart = start;
        for (int feed = lineFeed(text, start, end); feed >= 0; feed = lineFeed(text, lineStart, end)) {
            int lineEnd = feed > lineStart && text.charAt(feed - 1) == '\r' ? feed - 1 : feed;
            write(text, lineStart, lineEnd, style);
            lineStart = feed + 1;
            write(text, lineEnd, lineStart, Style.NONE);
        }
        write(text, lineStart, end, style);
    }

    private static int lineFeed(CharSequence text, int start, int end) {
        if (text instanceof TextBuffer buffer) {
            return buffer.indexOf('\n', start, end);
        }
        for (int i = start; i < end; i++) {
            if (text.charAt(i) == '\n') {
                return i;
            }
        }
        return -1;
    }

    private void write(CharSequence text, int start, int end, Style style) {
        if (start < end) {
            restyle(style);
            writeText(text, start, end);
        }
    }

    protected final long openStyle() {
        return currentBits;
    }

    /** Takes a style for the open one, after the output was cut or changed. It has no link. */
    protected final void assumeOpen(long bits) {
        currentBits = bits;
    }

    protected final void restyle(Style style) {
        restyle(PackedStyles.bitsOf(style), style.link());
    }

    protected final void restyle(long bits, @Nullable String link) {
        if (bits != currentBits || !Objects.equals(link, currentLink)) {
            writeChange(currentBits, currentLink, bits, link);
            currentBits = bits;
            currentLink = link;
        }
    }
}
