package io.github.logdye.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Replaces parts of a text from left to right, in linear time, and moves its spans along. All indexes are those of the
 * old text. Used once.
 *
 * <p>A span that covers a replaced part covers the new text, and one within it becomes empty. Text that is inserted at
 * the edge of a span stays outside it.
 */
public final class Edits {
    private static final long IS_START = 1L << 31;

    private final String old;
    private final List<Span> spans;
    private final StringBuilder result = new StringBuilder();

    /** Both ends of each span: the position, whether it is the start, and the span. Sorted, so ends come first. */
    private final long[] edges;

    private final int[] newStarts;
    private final int[] newEnds;
    private int edgesMoved;
    private int copied;

    public Edits(String text, List<Span> spans) {
        old = text;
        this.spans = spans;
        edges = new long[2 * spans.size()];
        newStarts = new int[spans.size()];
        newEnds = new int[spans.size()];
        for (int i = 0; i < spans.size(); i++) {
            edges[2 * i] = ((long) spans.get(i).start() << Integer.SIZE) | IS_START | i;
            edges[2 * i + 1] = ((long) spans.get(i).end() << Integer.SIZE) | i;
        }
        Arrays.sort(edges);
    }

    /** Returns where a place will be, if it is not before the end of the last replaced part. */
    public int newIndex(int index) {
        return result.length() + index - copied;
    }

    /** Replaces a part that is not before the last one; with {@code start} equal to {@code end}, inserts. */
    public Edits replace(int start, int end, String text) {
        int newStart = newIndex(start);
        moveEdgesBefore(((long) start << Integer.SIZE) + (start < end ? 2 * IS_START : IS_START));
        result.append(old, copied, start).append(text);
        copied = end;
        while (edgesMoved < edges.length && edges[edgesMoved] >> Integer.SIZE < end) {
            long edge = edges[edgesMoved++];
            move(edge, (edge & IS_START) != 0 ? newStart + text.length() : newStart);
        }
        return this;
    }

    /** Ends the edits, and returns the new text. */
    public String text() {
        copyTheRest();
        return result.toString();
    }

    /** Ends the edits, and returns each span at its new place. */
    public List<Span> spans() {
        copyTheRest();
        List<Span> moved = new ArrayList<>(spans.size());
        for (int i = 0; i < spans.size(); i++) {
            moved.add(spans.get(i).at(newStarts[i], Math.max(newStarts[i], newEnds[i])));
        }
        return moved;
    }

    private void copyTheRest() {
        moveEdgesBefore(Long.MAX_VALUE);
        result.append(old, copied, old.length());
        copied = old.length();
    }

    private void moveEdgesBefore(long limit) {
        while (edgesMoved < edges.length && edges[edgesMoved] < limit) {
            long edge = edges[edgesMoved++];
            move(edge, newIndex((int) (edge >> Integer.SIZE)));
        }
    }

    private void move(long edge, int position) {
        int[] positions = (edge & IS_START) != 0 ? newStarts : newEnds;
        positions[(int) (edge & (IS_START - 1))] = position;
    }
}
