package io.github.logdye.internal.text;

import io.github.logdye.internal.StyleBits;
import io.github.logdye.style.Style;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The one merge, and its result: a text cut into runs, each with all the styles around it layered into one. Ranges open
 * by start, then longer first, then in the order of adding; of two that cross, the one that ends first goes inside.
 * Reusable, and not thread-safe.
 */
public final class Runs {
    private static final int MOST_MOVES_PER_RANGE = 32;
    private static final int DEEPEST_RESTACKED = 32;

    /** Follows the ranges as they open and close, well nested. */
    public interface Nesting {
        /** Called where a range starts, and again where it resumes after a crossing range made it close early. */
        void open(int range, int position);

        /** Called where the innermost range ends, and also where a crossing range makes it close early. */
        void close(int position);
    }

    private int[] ends = {};
    private long[] styles = {};

    /** Null where the stack did the whole merge, since no run has a link then. */
    private @Nullable String @Nullable [] links;

    private int count;
    private int position;

    // The ranges in the order of opening. Then the open ones from outer to inner, after a place for the whole text.
    private int[] order = {};
    private int[] open = {};
    private int[] openEnds = {};
    private long[] layered = {};

    /** Starts with no text. */
    public Runs() {}

    /** Returns the runs of a text of the given length. */
    public static Runs of(RangeList ranges, int length) {
        Runs runs = new Runs();
        runs.merge(ranges, length);
        return runs;
    }

    public int count() {
        return count;
    }

    public int start(int run) {
        return run == 0 ? 0 : ends[run - 1];
    }

    /** No run is empty. */
    public int end(int run) {
        return ends[run];
    }

    public long bits(int run) {
        return styles[run];
    }

    public @Nullable String link(int run) {
        return links == null ? null : links[run];
    }

    public Style style(int run) {
        return PackedStyles.styleOf(bits(run), link(run));
    }

    /** Merges the ranges over a text of the given length. */
    public void merge(RangeList ranges, int length) {
        begin(ranges);
        if (ranges.mayHaveLinks() || !stack(ranges, length, null)) {
            links = new String[ends.length];
            new LayerTree(ranges, order).addRuns(position, length, this);
        }
    }

    /** Only tells how the ranges nest. Closing and reopening takes quadratic time where thousands all cross. */
    public static void nest(RangeList ranges, int length, Nesting nesting) {
        Runs runs = new Runs();
        runs.begin(ranges);
        runs.stack(ranges, length, nesting);
    }

    private void begin(RangeList ranges) {
        if (open.length <= ranges.size()) {
            int room = Math.max(ranges.size(), 2 * order.length);
            order = new int[room];
            open = new int[room + 1];
            openEnds = new int[room + 1];
            openEnds[0] = Integer.MAX_VALUE;
            layered = new long[room + 1];
            ends = new int[2 * room + 1];
            styles = new long[2 * room + 1];
        }
        count = 0;
        position = 0;
        links = null;
        if (!sortByInsertion(ranges)) {
            sortShuffled(ranges);
        }
    }

    /** Ranges mostly come in order, however many there are. Returns false if it gave up, since these do not. */
    private boolean sortByInsertion(RangeList ranges) {
        long highest = -1;
        long movesLeft = (long) MOST_MOVES_PER_RANGE * ranges.size();
        for (int range = 0; range < ranges.size() && movesLeft >= 0; range++) {
            long rank = ranges.rank(range);
            int slot = range;
            if (rank >= highest) {
                highest = rank;
            } else {
                do {
                    order[slot] = order[slot - 1];
                } while (--slot > 0 && rank < ranges.rank(order[slot - 1]));
                movesLeft -= range - slot;
            }
            order[slot] = range;
        }
        return movesLeft >= 0;
    }

    private void sortShuffled(RangeList ranges) {
        Integer[] boxes = new Integer[ranges.size()];
        Arrays.setAll(boxes, range -> range);
        Arrays.sort(boxes, Comparator.comparingLong(ranges::rank));
        for (int i = 0; i < boxes.length; i++) {
            order[i] = boxes[i];
        }
    }

    /** Returns false if it gave up halfway, which it does where ranges cross deeply and nobody follows the nesting. */
    private boolean stack(RangeList ranges, int length, @Nullable Nesting nesting) {
        int depth = 0;
        for (int i = 0; ; i++) {
            int start = i < ranges.size() ? ranges.start(order[i]) : length;
            for (; openEnds[depth] <= start; depth--) {
                add(openEnds[depth], layered[depth]);
                if (nesting != null) {
                    nesting.close(position);
                }
            }
            add(start, layered[depth]);
            if (i == ranges.size()) {
                return true;
            }
            int range = order[i];
            if (openEnds[depth] >= ranges.end(range)) {
                push(ranges, range, ++depth, nesting);
            } else if (nesting != null || openEnds[Math.max(0, depth - DEEPEST_RESTACKED)] >= ranges.end(range)) {
                pushUnder(ranges, range, ++depth, nesting);
            } else {
                return false;
            }
        }
    }

    private void push(RangeList ranges, int range, int level, @Nullable Nesting nesting) {
        open[level] = range;
        openEnds[level] = ranges.end(range);
        layered[level] = StyleBits.over(ranges.bits(range), layered[level - 1]);
        if (nesting != null) {
            nesting.open(range, position);
        }
    }

    /** Opens a range under those that end before it, which close and open again. */
    private void pushUnder(RangeList ranges, int range, int depth, @Nullable Nesting nesting) {
        int level = depth;
        for (; openEnds[level - 1] < ranges.end(range); level--) {
            open[level] = open[level - 1];
            if (nesting != null) {
                nesting.close(position);
            }
        }
        for (open[level] = range; level <= depth; level++) {
            push(ranges, open[level], level, nesting);
        }
    }

    private void add(int end, long bits) {
        if (position < end) {
            position = end;
            ends[count] = end;
            styles[count++] = bits;
        }
    }

    void add(int end, Style style) {
        if (links != null) {
            links[count] = style.link();
        }
        add(end, PackedStyles.bitsOf(style));
    }
}
