package io.github.logdye.internal.text;

/** Cuts text that is too wide. */
public final class Truncation {
    private Truncation() {}

    /** Replaces the end of a part by a mark, if the part is wider than a number of cells. The mark must fit in them. */
    public static void cut(CharSequence text, int start, int end, int cells, String mark, Rewrite rewrite) {
        if (Cells.headEnd(text, start, end, cells) < end) {
            rewrite.replace(Cells.headEnd(text, start, end, cells - Cells.width(mark)), end, mark);
        }
    }
}
