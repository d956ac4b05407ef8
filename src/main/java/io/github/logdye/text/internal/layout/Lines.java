package io.github.logdye.text.internal.layout;

import io.github.logdye.text.internal.Cells;
import io.github.logdye.text.internal.TextBuffer;

/** Steps through the lines of part of a text. They end at LF or CRLF, and the last one may be empty. */
public final class Lines {
    private final TextBuffer text;
    private final int limit;
    private int start;
    private int end;
    private int nextStart;

    /** Starts before the first line. */
    public Lines(TextBuffer text, int from, int to) {
        this.text = text;
        limit = to;
        nextStart = from;
    }

    /** Moves to the next line, if there is one. */
    public boolean next() {
        if (nextStart > limit) {
            return false;
        }
        start = nextStart;
        int feed = text.indexOf('\n', start, limit);
        end = feed < 0 ? limit : feed > start && text.charAt(feed - 1) == '\r' ? feed - 1 : feed;
        nextStart = (feed < 0 ? limit : feed) + 1;
        return true;
    }

    public int start() {
        return start;
    }

    /** Returns the index of the line end, or the limit. */
    public int end() {
        return end;
    }

    public int width() {
        return Cells.width(text, start, end);
    }

    /** Returns how many spaces the line starts with. */
    public int indentation() {
        int at = start;
        while (at < end && text.charAt(at) == ' ') {
            at++;
        }
        return at - start;
    }
}
