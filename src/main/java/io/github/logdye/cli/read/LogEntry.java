package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import org.jspecify.annotations.Nullable;

/** What reading a log gives: an event whose fields are known, or the lines of text that make up one. */
public sealed interface LogEntry permits FieldEvent, TextEvent {
    /**
     * Where an event starts.
     *
     * @param program tells apart the programs whose lines a collector has mixed; it may be empty
     * @param line counted from 1
     */
    record LogPlace(LogInput input, String program, long line) {}

    LogPlace place();

    LogTime time();

    @Nullable
    Severity level();

    /** Returns about how many characters it holds. */
    int size();

    /** Tells whether it starts an event, and does not go on with one whose start was handed on before. */
    default boolean isStart() {
        return true;
    }
}
