package io.github.logdye.internal.text;

import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a text, with a style. Spans may nest and cross until {@link Runs} merges them. Of two with the same extent,
 * the one that comes first in its list is the outer one.
 *
 * @param meaning what the part is, for a later step to act on
 */
public record Span(
        int start, int end, Style style, @Nullable Meaning meaning) {
    /** What a span stands for, beyond its style: a role that no theme has filled in yet, say. */
    public interface Meaning {}

    public Span(int start, int end, Style style) {
        this(start, end, style, null);
    }

    /** Refuses a negative or reversed range. */
    public static void checkOrder(int start, int end) {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException(
                    "A range needs 0 <= start <= end, but this one is from " + start + " to " + end);
        }
    }

    public static boolean hasColour(Style style) {
        return style.foreground() != null || style.background() != null;
    }

    /** Tells whether a style changes how a space looks, or makes a link of it. */
    public static boolean showsOnSpaces(Style style) {
        return style.background() != null
                || style.link() != null
                || style.has(Modifier.UNDERLINE)
                || style.has(Modifier.INVERSE)
                || style.has(Modifier.STRIKETHROUGH);
    }

    /** Returns spans moved along by an offset. */
    public static List<Span> shifted(List<Span> spans, int offset) {
        List<Span> moved = new ArrayList<>(spans.size());
        for (Span span : spans) {
            moved.add(span.at(offset + span.start, offset + span.end));
        }
        return moved;
    }

    public boolean isEmpty() {
        return start == end;
    }

    public Span at(int newStart, int newEnd) {
        return newStart == start && newEnd == end ? this : new Span(newStart, newEnd, style, meaning);
    }

    public Span withStyle(Style other) {
        return new Span(start, end, other, meaning);
    }
}
