package io.github.logdye.text.internal;

import io.github.logdye.style.Style;
import io.github.logdye.style.internal.StyleBits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A reusable list of styled ranges in the order of adding, and the one merge that nests them. Not thread-safe. */
public final class RangeList {
    private static final int INITIAL_CAPACITY = 16;
    private static final int INSERTION_SORT_LIMIT = 48;
    private static final int DEEPEST_RESTACKED = 32;

    private int[] starts = new int[INITIAL_CAPACITY];
    private int[] ends = new int[INITIAL_CAPACITY];
    private long[] styles = new long[INITIAL_CAPACITY];
    /** Null until a range has a link. */
    private @Nullable String @Nullable [] links;

    private int size;

    // The merge's working state: ranges in sorted order, the open ones from outer to inner, and their layered styles.
    private int[] order = new int[INITIAL_CAPACITY];
    private int[] open = new int[INITIAL_CAPACITY];
    private long[] layered = new long[INITIAL_CAPACITY + 1];
    private @Nullable String @Nullable [] layeredLinks;

    /** Starts empty. */
    public RangeList() {}

    /** Refuses a negative or reversed range. */
    public static void checkOrder(int start, int end) {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException(
                    "A range needs 0 <= start <= end, but this one is from " + start + " to " + end);
        }
    }

    /** Adds a range that lies within the text. An empty one is opened and closed like any other. */
    public void add(int start, int end, Style style) {
        if (size == starts.length) {
            grow();
        }
        set(size++, start, end, style);
    }

    private void grow() {
        starts = Arrays.copyOf(starts, size * 2);
        ends = Arrays.copyOf(ends, size * 2);
        styles = Arrays.copyOf(styles, size * 2);
        links = links == null ? null : Arrays.copyOf(links, size * 2);
    }

    public int size() {
        return size;
    }

    public int start(int range) {
        return starts[range];
    }

    public int end(int range) {
        return ends[range];
    }

    public Style style(int range) {
        return PackedStyles.styleOf(styles[range], links == null ? null : links[range]);
    }

    /** Tells whether a range has just this style, which has no link. */
    public boolean hasStyle(int range, Style style) {
        return styles[range] == PackedStyles.bitsOf(style) && (links == null || links[range] == null);
    }

    /** Unlinks the ranges from one on. */
    public void dropLinks(int firstRange) {
        if (links != null) {
            Arrays.fill(links, firstRange, size, null);
        }
    }

    public void set(int range, int start, int end, Style style) {
        starts[range] = start;
        ends[range] = end;
        styles[range] = PackedStyles.bitsOf(style);
        if (links == null && style.link() != null) {
            links = new String[starts.length];
        }
        if (links != null) {
            links[range] = style.link();
        }
    }

    public void move(int range, int start, int end) {
        starts[range] = start;
        ends[range] = end;
    }

    /** Keeps the first ranges only. */
    public void truncate(int count) {
        size = count;
        if (count == 0 && links != null) {
            links = null;
        }
    }

    public int capacity() {
        return starts.length;
    }

    /**
     * Walks a text of the given length. Ranges open by start, then longer first, then in the order of adding; of two
     * that cross, the one that ends first goes inside.
     */
    public void merge(int length, RangeSink sink) {
        merge(length, sink, Integer.MAX_VALUE);
    }

    /**
     * The same for a sink that takes runs only. Closing and reopening is quadratic where thousands of ranges all cross
     * each other; this is not.
     */
    public void flatten(int length, RangeSink sink) {
        merge(length, sink, DEEPEST_RESTACKED);
    }

    private void merge(int length, RangeSink sink, int deepestRestacked) {
        sort();
        layeredLinks = links == null ? null : new String[size + 1];
        int depth = 0;
        int position = 0;
        for (int i = 0; i <= size; i++) {
            int next = i < size ? starts[order[i]] : length;
            while (depth > 0 && ends[open[depth - 1]] <= next) {
                position = runTo(position, ends[open[depth - 1]], depth, sink);
                sink.close(open[--depth], position);
            }
            position = runTo(position, next, depth, sink);
            if (i < size) {
                if (depth > deepestRestacked && ends[open[depth - deepestRestacked]] < ends[order[i]]) {
                    new LayerTree(this, order).runs(position, length, sink);
                    return;
                }
                insert(order[i], depth++, position, sink);
            }
        }
    }

    private int runTo(int position, int end, int depth, RangeSink sink) {
        if (position < end) {
            sink.run(position, end, layered[depth], layeredLinks == null ? null : layeredLinks[depth]);
        }
        return end;
    }

    private void insert(int range, int depth, int position, RangeSink sink) {
        int level = depth;
        while (level > 0 && ends[open[level - 1]] < ends[range]) {
            open[level] = open[level - 1];
            sink.close(open[--level], position);
        }
        open[level] = range;
        for (; level <= depth; level++) {
            layered[level + 1] = StyleBits.over(styles[open[level]], layered[level]);
            if (links != null && layeredLinks != null) {
                layeredLinks[level + 1] = links[open[level]] != null ? links[open[level]] : layeredLinks[level];
            }
            sink.open(open[level], position);
        }
    }

    private void sort() {
        if (order.length < size) {
            order = new int[starts.length];
            open = new int[starts.length];
            layered = new long[starts.length + 1];
        }
        if (size <= INSERTION_SORT_LIMIT) {
            insertionSort(0, size);
        } else {
            mergeSort(0, size);
        }
    }

    private void insertionSort(int from, int to) {
        for (int range = from; range < to; range++) {
            int slot = range;
            for (; slot > from && opensBefore(range, order[slot - 1]); slot--) {
                order[slot] = order[slot - 1];
            }
            order[slot] = range;
        }
    }

    // The JDK sorts by a comparator only through boxes. Ranges mostly come in order, which this sort gets in one pass.
    private void mergeSort(int from, int to) {
        if (to - from <= INSERTION_SORT_LIMIT) {
            insertionSort(from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(from, middle);
        mergeSort(middle, to);
        if (!opensBefore(order[middle], order[middle - 1])) {
            return;
        }
        int[] firstHalf = open;
        System.arraycopy(order, from, firstHalf, from, middle - from);
        for (int left = from, right = middle, slot = from; left < middle; slot++) {
            boolean takeRight = right < to && opensBefore(order[right], firstHalf[left]);
            order[slot] = takeRight ? order[right++] : firstHalf[left++];
        }
    }

    private boolean opensBefore(int range, int other) {
        return starts[range] < starts[other] || (starts[range] == starts[other] && ends[range] > ends[other]);
    }
}
