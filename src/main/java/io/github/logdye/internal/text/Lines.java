package io.github.logdye.internal.text;

/** Steps through the lines of part of a text. They end at LF or CRLF, and the last one may be empty. */
public final class Lines {
    private final CharSequence text;
    private final int limit;
    private int start;
    private int end;
    private int nextStart;

    /** Starts before the first line. */
    public Lines(CharSequence text, int from, int to) {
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
        end = endOf(text, start, limit);
        nextStart = end == limit ? limit + 1 : startAfter(text, end, limit);
        return true;
    }

    /** Returns the index of the line end of the line that starts at an index, or the limit. */
    public static int endOf(CharSequence text, int start, int limit) {
        int feed = Chars.indexOf(text, '\n', start, limit);
        return feed < 0 ? limit : feed > start && text.charAt(feed - 1) == '\r' ? feed - 1 : feed;
    }

    /** Returns where the next line starts, or the limit, for a result of {@link #endOf}. */
    public static int startAfter(CharSequence text, int lineEnd, int limit) {
        return lineEnd == limit ? limit : lineEnd + (text.charAt(lineEnd) == '\r' ? 2 : 1);
    }

    public int start() {
        return start;
    }

    /** Returns the index of the line end, or the limit. */
    public int end() {
        return end;
    }

    /** Returns the line's line end, or "" for the last line. */
    public String lineEnd() {
        return end == limit ? "" : text.charAt(end) == '\r' ? "\r\n" : "\n";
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
