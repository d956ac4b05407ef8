package io.github.logdye.screen.layout;

import io.github.logdye.text.internal.Canvas;
import org.jspecify.annotations.Nullable;

/**
 * The parts of one event. Each is asked for at most once, and is appended to the event's canvas, cleaned, styled and with
 * its affixes. A part that the event lacks appends nothing. Only the message and the details may hold line ends.
 */
public interface EventParts {
    /** The time of day. A narrow screen drops the fraction of a second. */
    void time(Canvas canvas);

    /** The level, padded inside its affixes if they are to be of one width. */
    void level(Canvas canvas);

    /** The logger's name, whole or abbreviated, without padding. */
    void logger(Canvas canvas);

    /** The thread's name, without brackets or padding. Nothing for the main thread. */
    void thread(Canvas canvas);

    /** Returns a name that alone decides what {@link #level} appends; or null. */
    default @Nullable String levelKey() {
        return null;
    }

    /** Returns a name that alone decides what {@link #logger} appends, so that the layout may remember it; or null. */
    default @Nullable String loggerKey() {
        return null;
    }

    /** Returns a name that alone decides what {@link #thread} appends; or null. */
    default @Nullable String threadKey() {
        return null;
    }

    /** May splice a label in at the end of the canvas, printed ahead, and tells whether it did. */
    default boolean splice(Label label) {
        return false;
    }

    /** The message, with no indentation added after its line ends. */
    void message(Canvas canvas);

    /** Key-values, the correlation id and the like, with spaces between them and none around. */
    void details(Canvas canvas);
}
