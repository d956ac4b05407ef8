package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text event so far. They may be taken in parts. */
final class OpenEvent {
    private final LogEntry.LogPlace place;
    private final ProgramLog program;
    private final LogTime time;
    private @Nullable Severity level;
    private boolean isFirstPart = true;

    /** Whether it may be a JSON event that runs over several lines. */
    final boolean isJson;

    List<LogLine> lines = new ArrayList<>(1);
    boolean isOversized;

    /** How long the input had been waited for when the first line that is still held came. */
    long heldSince;

    OpenEvent(LogEntry.LogPlace place, ProgramLog program, LogTime time, LogLine first) {
        this.place = place;
        this.program = program;
        this.time = time;
        isJson = first.opensJson();
    }

    void add(LogLine line) {
        LineHead head = line.shape().head();
        if (head != null && ((isFirstPart && lines.isEmpty()) || line.shape().isLevelLine())) {
            level = head.level();
        }
        lines.add(line);
    }

    boolean isComplete() {
        return program.open != this;
    }

    /** Returns the lines so far, and forgets them. */
    TextEvent takePart() {
        TextEvent part = new TextEvent(place, time, level, lines, isFirstPart, isOversized);
        isFirstPart = false;
        lines = new ArrayList<>(0);
        return part;
    }
}
