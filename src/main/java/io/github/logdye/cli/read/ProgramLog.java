package io.github.logdye.cli.read;

import io.github.logdye.internal.read.LogCursor;
import org.jspecify.annotations.Nullable;

/** Where the reading of one program's log stands. A collector mixes the lines of several, and tells them apart by a prefix. */
final class ProgramLog {
    final String name;
    final LogCursor cursor = new LogCursor();

    /** Whether the latest event was text, and so may go on in the next line. */
    boolean inTextEvent;

    /** The latest event, while more of its lines may come. */
    @Nullable
    OpenEvent open;

    ProgramLog(String name) {
        this.name = name;
    }
}
