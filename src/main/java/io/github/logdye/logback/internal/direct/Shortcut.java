package io.github.logdye.logback.internal.direct;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;

/** A quicker way to the very bytes that one field gives. It runs none of the user's code. Shared by all threads. */
abstract class Shortcut {
    /** Prints the field, or prints nothing and leaves this event to the field itself. The canvas is empty. */
    abstract boolean print(ILoggingEvent event, EventText text);
}
