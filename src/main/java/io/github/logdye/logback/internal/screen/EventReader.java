package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.screen.ScreenEvent;
import io.github.logdye.internal.screen.ScreenEvent.Head;
import io.github.logdye.logback.internal.compose.EventText;

/** Reads Logback's events of one level into the screen's. Thread-safe. */
interface EventReader {
    /**
     * An event.
     *
     * @param messageStart -1 for an event in columns. Otherwise the event's message is the pattern's whole line, with its
     *     line end, and this is where the logged message starts in it.
     */
    record ReadEvent(ScreenEvent event, int messageStart) {}

    /** Borrows the end of the text, on which a range must be open. */
    ReadEvent read(ILoggingEvent event, EventText text);

    static long millisOf(ILoggingEvent event) {
        try {
            return event.getTimeStamp();
        } catch (RuntimeException reportedByTheDateWord) {
            return Head.NO_TIME;
        }
    }
}
