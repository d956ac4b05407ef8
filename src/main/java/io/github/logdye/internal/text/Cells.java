package io.github.logdye.internal.text;

/**
 * Measures and cuts text in terminal cells, one extended grapheme cluster at a time.
 *
 * <p>A wide or fullwidth character and an emoji take two cells, a cluster of nothing but non-spacing marks and format
 * characters none, and all else one. That includes each ASCII control character, so the width of ASCII text is its
 * length, as in stock Logback. Every method takes linear time and treats its range as the whole text.
 */
public final class Cells {
    private Cells() {}

    /** The cells that the text takes. */
    public static int width(CharSequence text) {
        return width(text, 0, text.length());
    }

    /** The cells that the text from {@code start} up to {@code end} takes. */
    public static int width(CharSequence text, int start, int end) {
        int index = singleCellsEnd(text, start, end);
        return index == end ? end - start : index - start + widthOfMixed(text, index, end);
    }

    private static int widthOfMixed(CharSequence text, int start, int end) {
        int width = 0;
        for (int index = start; index < end; ) {
            long cluster = Cluster.at(text, index, end);
            index = singleCellsEnd(text, Cluster.end(cluster), end);
            width += Cluster.width(cluster) + index - Cluster.end(cluster);
        }
        return width;
    }

    /** The end of the cluster that starts at {@code start}, or {@code end} if the range is empty. */
    public static int clusterEnd(CharSequence text, int start, int end) {
        if (start >= end) {
            return end;
        }
        if (text.charAt(start) == '\r' && start + 1 < end && text.charAt(start + 1) == '\n') {
            return start + 2;
        }
        return Cluster.end(Cluster.at(text, start, end));
    }

    /** The end of the longest run of whole clusters from {@code start} that fits. CR and LF may be parted. */
    public static int headEnd(CharSequence text, int start, int end, int cells) {
        if (cells < 0) {
            return start;
        }
        // One character beyond the cut shows whether the cut is a boundary; the rest need not be read.
        int limit = cells < end - start ? start + cells + 1 : end;
        int index = singleCellsEnd(text, start, limit);
        int room = cells - (index - start);
        if (room < 0) {
            return start + cells;
        }
        while (index < end) {
            long cluster = Cluster.at(text, index, end);
            room -= Cluster.width(cluster);
            if (room < 0) {
                break;
            }
            index = Cluster.end(cluster);
        }
        return index;
    }

    /** The start of the longest run of whole clusters up to {@code end} that fits. CR and LF may be parted. */
    public static int tailStart(CharSequence text, int start, int end, int cells) {
        if (cells < 0) {
            return end;
        }
        if (cells < end - start && singleCellsEnd(text, end - cells - 1, end) == end) {
            return end - cells;
        }
        // Boundaries are found forwards: going backwards, each flag would need a count of all the flags before it.
        int index = singleCellsEnd(text, start, end);
        int excess = width(text, index, end) - cells;
        if (excess <= 0) {
            return Math.max(start, index + excess);
        }
        while (excess > 0) {
            long cluster = Cluster.at(text, index, end);
            excess -= Cluster.width(cluster);
            index = Cluster.end(cluster);
        }
        return index;
    }

    /** The end of the leading ASCII, less its last character if a mark could follow and join it. */
    private static int singleCellsEnd(CharSequence text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (text.charAt(i) >= 0x80) {
                return Math.max(start, i - 1);
            }
        }
        return end;
    }
}
