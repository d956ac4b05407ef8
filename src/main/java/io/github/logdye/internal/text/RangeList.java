package io.github.logdye.internal.text;

import io.github.logdye.internal.StyleBits;
import io.github.logdye.style.Style;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reusable list of styled ranges in the order of adding, which {@link Runs} merges. Not thread-safe. */
public final class RangeList {
    private static final int INITIAL_CAPACITY = 16;

    /** For each range, its {@link #rank} and then its style's bits. */
    private long[] ranges;

    /** Null until a range has a link. */
    private @Nullable String @Nullable [] links;

    private int size;

    /** Starts empty. */
    public RangeList() {
        this(INITIAL_CAPACITY);
    }

    private RangeList(int capacity) {
        ranges = new long[2 * capacity];
    }

    /** Tells whether the ranges over a text need no merge: they are in order and apart, and none is empty or has a link. */
    public boolean isFlat(int length) {
        int last = 0;
        for (int i = 0; i < size; i++) {
            if (start(i) < last || start(i) == end(i)) {
                return false;
            }
            last = end(i);
        }
        return links == null && last <= length;
    }

    /** Returns the styled runs into which the ranges over a text merge: in order, apart, and as few as can be. */
    public RangeList flattened(int length) {
        if (!isFlat(length)) {
            return merged(length);
        }
        RangeList flat = new RangeList(size + 1);
        for (int i = 0; i < size; i++) {
            flat.addRun(start(i), end(i), bits(i), null);
        }
        return flat;
    }

    private RangeList merged(int length) {
        Runs runs = Runs.of(this, length);
        RangeList flat = new RangeList();
        for (int run = 0; run < runs.count(); run++) {
            flat.addRun(runs.start(run), runs.end(run), runs.bits(run), runs.link(run));
        }
        return flat;
    }

    private void addRun(int start, int end, long bits, @Nullable String link) {
        int last = size - 1;
        if (last >= 0
                && end(last) == start
                && bits(last) == bits
                && Objects.equals(links == null ? null : links[last], link)) {
            move(last, start(last), end);
        } else if (link != null) {
            add(start, end, PackedStyles.styleOf(bits, link));
        } else if (bits != StyleBits.NONE) {
            add(start, end, bits);
        }
    }

    /** Adds all the ranges of another list, moved along by an offset. */
    public void addAll(RangeList other, int offset) {
        for (int i = 0; i < other.size; i++) {
            addLike(other, i, offset + other.start(i), offset + other.end(i));
        }
    }

    /** Refuses a negative or reversed range. */
    public static void checkOrder(int start, int end) {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException(
                    "A range needs 0 <= start <= end, but this one is from " + start + " to " + end);
        }
    }

    /** Adds a range that lies within the text. An empty one is opened and closed like any other. */
    public void add(int start, int end, Style style) {
        makeRoom();
        set(size++, start, end, style);
    }

    private void add(int start, int end, long bits) {
        makeRoom();
        move(size, start, end);
        ranges[2 * size + 1] = bits;
        if (links != null) {
            links[size] = null;
        }
        size++;
    }

    private void makeRoom() {
        if (2 * size == ranges.length) {
            ranges = Arrays.copyOf(ranges, 4 * size);
            links = links == null ? null : Arrays.copyOf(links, 2 * size);
        }
    }

    /** Adds a range in the style of one of another list's. */
    void addLike(RangeList other, int range, int start, int end) {
        if (other.links == null) {
            add(start, end, other.bits(range));
        } else {
            add(start, end, other.style(range));
        }
    }

    /** Adds what lies between two indexes of a list that is in order and has no overlaps, moved along by an offset. */
    void addPart(RangeList other, int start, int end, int offset) {
        int first = 0;
        for (int last = other.size; first < last; ) {
            int middle = (first + last) >>> 1;
            if (other.end(middle) <= start) {
                first = middle + 1;
            } else {
                last = middle;
            }
        }
        for (int i = first; start < end && i < other.size && other.start(i) < end; i++) {
            addLike(other, i, Math.max(start, other.start(i)) + offset, Math.min(end, other.end(i)) + offset);
        }
    }

    public int size() {
        return size;
    }

    /** Returns the start and the end as one number, which is lower for a range that starts earlier or is longer. */
    long rank(int range) {
        return ranges[2 * range];
    }

    public int start(int range) {
        return (int) (rank(range) >>> Integer.SIZE);
    }

    public int end(int range) {
        return ~(int) rank(range);
    }

    public long bits(int range) {
        return ranges[2 * range + 1];
    }

    public Style style(int range) {
        return PackedStyles.styleOf(bits(range), links == null ? null : links[range]);
    }

    /** Tells whether a range has just this style, which has no link. */
    public boolean hasStyle(int range, Style style) {
        return bits(range) == PackedStyles.bitsOf(style) && (links == null || links[range] == null);
    }

    boolean mayHaveLinks() {
        return links != null;
    }

    /** Unlinks the ranges from one on. */
    public void dropLinks(int firstRange) {
        if (links != null) {
            Arrays.fill(links, firstRange, size, null);
        }
    }

    public void set(int range, int start, int end, Style style) {
        move(range, start, end);
        ranges[2 * range + 1] = PackedStyles.bitsOf(style);
        if (links == null && style.link() != null) {
            links = new String[capacity()];
        }
        if (links != null) {
            links[range] = style.link();
        }
    }

    public void move(int range, int start, int end) {
        ranges[2 * range] = ((long) start << Integer.SIZE) | Integer.toUnsignedLong(~end);
    }

    /** Keeps the first ranges only. */
    public void truncate(int count) {
        size = count;
        if (count == 0 && links != null) {
            links = null;
        }
    }

    public int capacity() {
        return ranges.length / 2;
    }
}
