package io.github.logdye.internal.text;

import java.util.Arrays;

/**
 * Replaces parts of a canvas's text from left to right, in linear time, and moves its ranges along. Until
 * {@link #finish}, the canvas keeps the old text, to which all indexes refer, and its ranges must not be read.
 *
 * <p>A range that covers a replaced part covers the new text, and one within it becomes empty. Text that is inserted at
 * the edge of a range stays outside it.
 */
public final class Rewrite {
    private static final int LARGEST_KEPT = 32 * 1024;
    private static final long IS_START = 1L << 31;

    private final Canvas canvas;
    private TextBuffer result = new TextBuffer();
    /** Each end of each range: its position, whether it is the start, and the range. Sorted, so ends come first. */
    private long[] edges = new long[32];

    private int edgeCount;
    private int edgesMoved;
    private int firstRange;
    private int from;
    private int copied;

    Rewrite(Canvas canvas) {
        this.canvas = canvas;
    }

    void begin(int start, int firstMovedRange) {
        RangeList ranges = canvas.ranges();
        from = start;
        copied = start;
        firstRange = firstMovedRange;
        result.truncate(0);
        edgeCount = 0;
        edgesMoved = 0;
        if (edges.length < 2 * (ranges.size() - firstRange)) {
            edges = new long[2 * (ranges.size() - firstRange)];
        }
        for (int range = firstRange; range < ranges.size(); range++) {
            if (ranges.end(range) >= start) {
                edges[edgeCount++] = ((long) ranges.start(range) << 32) | IS_START | range;
                edges[edgeCount++] = ((long) ranges.end(range) << 32) | range;
            }
        }
        Arrays.sort(edges, 0, edgeCount);
    }

    /** Returns where a place will be, if it is not before the end of the last replaced part. */
    public int newIndex(int index) {
        return from + result.length() + index - copied;
    }

    /** Replaces a part that is not before the last one; with {@code start} equal to {@code end}, inserts. */
    public void replace(int start, int end, String text) {
        int newStart = newIndex(start);
        moveEdgesBefore(((long) start << 32) + (start < end ? 2 * IS_START : IS_START));
        result.append(canvas.text(), copied, start).append(text);
        copied = end;
        while (edgesMoved < edgeCount && edges[edgesMoved] >> 32 < end) {
            long edge = edges[edgesMoved++];
            move(edge, (edge & IS_START) != 0 ? newStart + text.length() : newStart);
        }
    }

    /** Puts the new text on the canvas. */
    public void finish() {
        moveEdgesBefore(Long.MAX_VALUE);
        TextBuffer text = canvas.text();
        result.append(text, copied, text.length());
        text.truncate(from);
        text.append(result, 0, result.length());
        // A large text must not be held twice while it is printed.
        result = result.capacity() > LARGEST_KEPT ? new TextBuffer() : result;
        RangeList ranges = canvas.ranges();
        for (int range = firstRange; range < ranges.size(); range++) {
            if (ranges.end(range) < ranges.start(range)) {
                ranges.move(range, ranges.start(range), ranges.start(range));
            }
        }
    }

    private void moveEdgesBefore(long limit) {
        while (edgesMoved < edgeCount && edges[edgesMoved] < limit) {
            long edge = edges[edgesMoved++];
            move(edge, newIndex((int) (edge >> 32)));
        }
    }

    private void move(long edge, int position) {
        RangeList ranges = canvas.ranges();
        int range = (int) (edge & (IS_START - 1));
        if ((edge & IS_START) != 0) {
            ranges.move(range, position, ranges.end(range));
        } else {
            ranges.move(range, ranges.start(range), position);
        }
    }
}
