package io.github.logdye.text.internal;

import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/** Takes the result of a merge: every part of the text once, in order, between well-nested opens and closes. */
public interface RangeSink {
    /** Takes text that is never empty, with all the styles around it layered into one. */
    void run(int start, int end, Style style);

    /** Takes the same with the style still packed, for a sink that has no time to make an object of it. */
    default void run(int start, int end, long bits, @Nullable String link) {
        run(start, end, PackedStyles.styleOf(bits, link));
    }

    /**
     * Called where a range starts, and again where it resumes after a crossing range made it close early.
     *
     * @param range the range's place in the order of adding
     */
    default void open(int range, int position) {}

    /** Called where a range ends, and also where a crossing range makes it close early. */
    default void close(int range, int position) {}
}
