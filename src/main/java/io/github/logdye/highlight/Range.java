package io.github.logdye.highlight;

import io.github.logdye.internal.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A part of a text, as a {@link Highlighter} reports it.
 *
 * @param start the first UTF-16 index
 * @param end the index after the last
 * @param data whatever the highlighter knows about this part, or null
 */
public record Range(int start, int end, @Nullable Object data) {
    /** Refuses a negative or reversed range. */
    public Range {
        Span.checkOrder(start, end);
    }

    /** Makes a range with no data. */
    public Range(int start, int end) {
        this(start, end, null);
    }
}
