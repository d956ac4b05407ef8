package io.github.logdye.internal.text;

import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Styled text under construction: the mutable, reusable form of {@code StyledText}. Not thread-safe. */
public final class Canvas {
    private static final int LARGEST_KEPT_TEXT = 32 * 1024;
    private static final int MOST_KEPT_RANGES = 1024;

    private final TextBuffer text;
    private final RangeList ranges = new RangeList();
    private @Nullable Rewrite rewrite;

    /** Starts empty. */
    public Canvas() {
        text = new TextBuffer();
    }

    /** Starts empty, with room for some chars. */
    public Canvas(int room) {
        text = new TextBuffer(room);
    }

    public TextBuffer text() {
        return text;
    }

    public RangeList ranges() {
        return ranges;
    }

    public int length() {
        return text.length();
    }

    public Canvas append(String plain) {
        text.append(plain);
        return this;
    }

    public Canvas append(String plain, Style style) {
        int start = text.length();
        text.append(plain);
        style(start, text.length(), style);
        return this;
    }

    public Canvas append(RangedText styled) {
        append(styled.toString(), styled);
        return this;
    }

    /** Appends a text under the ranges of another, which is of the same length. */
    public void append(String plain, RangedText styled) {
        int offset = text.length();
        text.append(plain);
        styled.addRangesTo(ranges, offset);
    }

    public void append(Canvas other) {
        int offset = text.length();
        text.append(other.text, 0, other.length());
        for (int i = 0; i < other.ranges.size(); i++) {
            ranges.addLike(other.ranges, i, offset + other.ranges.start(i), offset + other.ranges.end(i));
        }
    }

    /** Appends a part of another canvas, whose ranges are in order and do not overlap. */
    public void appendPart(Canvas other, int start, int end) {
        ranges.addPart(other.ranges, start, end, text.length() - start);
        text.append(other.text, start, end);
    }

    /** Styles text that is already here, over the ranges of the same extent added before. */
    public void style(int start, int end, Style style) {
        if (start < end && !style.isNone()) {
            ranges.add(start, end, resolved(style, start, end));
        }
    }

    /** Starts a range whose end is not known yet; it lies under all that is added before {@link #end}. */
    public int begin() {
        ranges.add(text.length(), text.length(), Style.NONE);
        return ranges.size() - 1;
    }

    /** Ends a range at the end of the text. */
    public void end(int range, Style style) {
        int start = ranges.start(range);
        ranges.set(range, start, text.length(), resolved(style, start, text.length()));
    }

    private Style resolved(Style style, int start, int end) {
        return style.isHashed() ? style.forValue(text.substring(start, end)) : style;
    }

    /** Starts to replace parts of the text from an index on. Only the ranges from {@code firstRange} on move along. */
    public Rewrite rewrite(int start, int firstRange) {
        if (rewrite == null) {
            rewrite = new Rewrite(this);
        }
        rewrite.begin(start, firstRange);
        return rewrite;
    }

    /** Makes a {@link #rewrite} of one part. */
    public void replace(int start, int end, String replacement, int firstRange) {
        Rewrite one = rewrite(start, firstRange);
        one.replace(start, end, replacement);
        one.finish();
    }

    /** Inserts styled text. The ranges from {@code firstRange} on move along. */
    public void insert(int index, RangedText styled, int firstRange) {
        replace(index, index, styled.toString(), firstRange);
        styled.addRangesTo(ranges, index);
    }

    /** Drops the text from an index on, and shortens the ranges from {@code firstRange} on to fit. */
    public void cut(int length, int firstRange) {
        text.truncate(length);
        for (int i = firstRange; i < ranges.size(); i++) {
            ranges.move(i, Math.min(ranges.start(i), length), Math.min(ranges.end(i), length));
        }
    }

    /** Returns the text and its styles as an immutable text of the same type as another. */
    public RangedText toTextLike(RangedText like) {
        return like.withContentOf(this);
    }

    /** Tells whether a large text has made it take more memory than is worth keeping for the next. */
    public boolean isOvergrown() {
        return text.capacity() > LARGEST_KEPT_TEXT || ranges.capacity() > MOST_KEPT_RANGES;
    }

    /** Drops all but the first characters and the first ranges. */
    public void truncate(int length, int rangeCount) {
        text.truncate(length);
        ranges.truncate(rangeCount);
    }

    public void clear() {
        truncate(0, 0);
    }

    /** Appends a text over a style, which its own styles override. */
    public Canvas append(StyledText styled, Style under) {
        int whole = begin();
        append(styled);
        end(whole, under);
        return this;
    }

    /** Appends a part of a text. */
    public Canvas append(StyledText styled, int from, int to) {
        List<StyledText.Range> all = styled.ranges();
        int offset = length() - from;
        text.append(styled.toString(), from, to);
        int first = 0;
        for (int last = all.size(); first < last; ) {
            int middle = (first + last) >>> 1;
            if (all.get(middle).end() <= from) {
                first = middle + 1;
            } else {
                last = middle;
            }
        }
        for (int i = first; i < all.size() && all.get(i).start() < to; i++) {
            StyledText.Range range = all.get(i);
            style(offset + Math.max(from, range.start()), offset + Math.min(to, range.end()), range.style());
        }
        return this;
    }

    public StyledText toText() {
        return (StyledText) toTextLike(StyledText.EMPTY);
    }
}
