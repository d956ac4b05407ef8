package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A part of a log line, compiled for one level. Shared by all threads. */
public interface Field {
    /** Adds this part's text and ranges. */
    void write(ILoggingEvent event, EventText text);

    /** Returns this part's text alone, and leaves the event's text as it was. Nothing may be spliced in just now. */
    default String textOf(ILoggingEvent event, EventText text) {
        int start = text.canvas().length();
        int firstRange = text.canvas().ranges().size();
        write(event, text);
        String written = text.canvas().text().substring(start);
        text.truncate(start, firstRange);
        return written;
    }

    /** Tells whether the result can be kept for other events. */
    default Dependency dependency() {
        return Dependency.EVENT;
    }

    /** Returns the zone in which a field that depends on the time shows it. */
    default @Nullable ZoneId zone() {
        return null;
    }
}
