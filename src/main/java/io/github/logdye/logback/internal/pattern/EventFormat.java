package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.Level;
import org.jspecify.annotations.Nullable;

/** What an event is made of: a pattern, a user's layout, or one of those fitted to a screen. */
public interface EventFormat {
    /** Returns the field that gives the whole text of the events of one level. */
    Field compile(Styling styling, @Nullable Level level);

    /** Returns the format as the user wrote it. */
    default EventFormat unfitted() {
        return this;
    }
}
