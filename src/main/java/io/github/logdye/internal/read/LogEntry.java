package io.github.logdye.internal.read;

import io.github.logdye.internal.screen.Severity;
import org.jspecify.annotations.Nullable;

/** What reading a finished log gives: an event whose fields are known, or the lines of text that make up one. */
public sealed interface LogEntry permits ParsedEvent, TextEvent {
    /**
     * Where an entry stands in its input.
     *
     * @param program tells apart the programs whose lines a collector has mixed; it may be empty
     * @param line the number of the event's first line, from 1
     */
    record LogPlace(String program, long line) {}

    LogPlace place();

    @Nullable
    Severity level();
}
