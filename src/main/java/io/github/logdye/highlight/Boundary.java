package io.github.logdye.highlight;

import org.jspecify.annotations.Nullable;

/**
 * The place where a range opens or closes, as a {@link Markup} hook sees it. Where two ranges cross, one of them closes
 * early and opens again, so that tags stay nested; {@link #isStart()} and {@link #isEnd()} are false there.
 */
public final class Boundary {
    private final String plain;
    private final MarkedRange marked;
    private final int position;
    private final int offset;
    private final int line;
    private final int column;

    /** The position counts in the plain text, and the offset in the string that the pipeline was given. */
    Boundary(String plain, MarkedRange marked, int position, int offset, int line, int column) {
        this.plain = plain;
        this.marked = marked;
        this.position = position;
        this.offset = offset;
        this.line = line;
        this.column = column;
    }

    /** Returns the whole range, whichever part of it opens or closes here. */
    public Range range() {
        return marked.range();
    }

    /** Returns the range's data, or null. */
    public @Nullable Object data() {
        return range().data();
    }

    /**
     * Returns the plain text of the whole range, not escaped: pass it through the printer's {@code escape} for a tag.
     */
    public String text() {
        return plain.substring(marked.start(), marked.end());
    }

    /** Returns the UTF-16 index of this place in the string that the pipeline was given. */
    public int offset() {
        return offset;
    }

    /** Returns the line of this place, from 1. The place after a line end is on the next line. */
    public int line() {
        return line;
    }

    /** Returns the column of this place, from 1, in UTF-16 units of plain text. */
    public int column() {
        return column;
    }

    /** Tells whether the range starts here, and is not just opened again after a split. */
    public boolean isStart() {
        return position == marked.start();
    }

    /** Tells whether the range ends here, and is not just closed for a split. */
    public boolean isEnd() {
        return position == marked.end();
    }

    @Override
    public String toString() {
        return line + ":" + column;
    }
}
