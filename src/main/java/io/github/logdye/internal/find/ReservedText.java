package io.github.logdye.internal.find;

import io.github.logdye.internal.text.RangeList;
import io.github.logdye.style.Style;
import java.util.BitSet;

/**
 * The places in a message that were styled on purpose, which the finders keep out of. Reusable, and not thread-safe.
 */
public final class ReservedText {
    private final BitSet places = new BitSet();
    private int offset;
    /** No place is reserved from the one up to the other, which keeps a text of many tokens linear. */
    private int nextSetFrom;

    private int nextSet;

    ReservedText() {}

    /** Starts anew with the ranges, from one on, that have a colour or no style at all, within a part of the text. */
    public void reset(RangeList ranges, int firstRange, int start, int end) {
        places.clear();
        offset = start;
        nextSet = -1;
        for (int i = firstRange; i < ranges.size(); i++) {
            Style style = ranges.style(i);
            int from = Math.max(ranges.start(i), start);
            int to = Math.min(ranges.end(i), end);
            if (from < to && (style.isNone() || style.foreground() != null || style.background() != null)) {
                places.set(from - start, to - start);
            }
        }
    }

    public boolean touches(int start, int end) {
        return places.length() > start - offset && start < end && isAnySet(start - offset, end - offset);
    }

    private boolean isAnySet(int from, int to) {
        if (from < nextSetFrom || from > nextSet) {
            nextSetFrom = from;
            nextSet = places.nextSetBit(from);
        }
        return nextSet < to;
    }
}
