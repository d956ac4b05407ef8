package io.github.logdye.internal.read;

import io.github.logdye.internal.screen.ContextEntry;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * An event of a finished log, with what the log says around it. It is not ready for the layout: its message is as it
 * was logged, its time is the time of day, its context has every field that has no column, and nobody has looked yet for
 * its request or asked whose logger it has.
 *
 * @param prefix what a collector put before it, cleaned
 * @param markers the entry of the context that lists the event's markers
 */
public record ParsedEvent(
        LogPlace place,
        StyledText prefix,
        Dateline dateline,
        ScreenEvent event,
        @Nullable ContextEntry markers) implements LogEntry {
    @Override
    public @Nullable Severity level() {
        return event.head().level();
    }

    /** Returns the date and the time of day. */
    public String fullTime() {
        return dateline.date().isEmpty()
                ? event.head().time()
                : dateline.date() + " " + event.head().time();
    }
}
