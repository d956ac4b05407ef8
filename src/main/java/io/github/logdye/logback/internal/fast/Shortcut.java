package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import org.jspecify.annotations.Nullable;

/** A quicker way to the very bytes that one field gives. It runs none of the user's code. Shared by all threads. */
abstract class Shortcut {
    /** Prints the field, or prints nothing and leaves this event to the field itself. The canvas is empty. */
    abstract boolean print(ILoggingEvent event, EventText text);

    /** Tells whether the field is often just a string with no style. */
    boolean givesBareText() {
        return false;
    }

    /** Returns that string, which may be in need of cleaning, or null if there is more to the field in this event. */
    @Nullable
    String bareText(ILoggingEvent event) {
        return null;
    }
}
