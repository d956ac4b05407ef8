package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text event so far. They may be taken in parts. */
final class OpenEvent {
    final LogEntry.LogPlace place;
    final ProgramLog program;
    private final LogTime time;

    /** Whether it may be a JSON event that runs over several lines. */
    final boolean isJson;

    private List<LogLine> lines = new ArrayList<>(1);
    private @Nullable Severity level;
    private int size;
    private boolean isFirstPart = true;
    boolean isOversized;

    /** How long the input had been waited for when the first line that is still held came. */
    long heldSince;

    OpenEvent(LogEntry.LogPlace place, ProgramLog program, LogTime time, @Nullable Severity level, boolean isJson) {
        this.place = place;
        this.program = program;
        this.time = time;
        this.level = level;
        this.isJson = isJson;
    }

    void add(LogLine line) {
        LineShape shape = line.shape();
        if (shape.kind() == LineShape.LineRole.LEVEL_LINE && shape.head() != null) {
            level = shape.head().level();
        }
        lines.add(line);
        size += line.text().toString().length();
    }

    int lineCount() {
        return lines.size();
    }

    int size() {
        return size;
    }

    boolean isComplete() {
        return program.open != this;
    }

    /** Returns the lines so far, and forgets them. */
    TextEvent takePart() {
        TextEvent part = new TextEvent(place, time, level, lines, isFirstPart, isOversized);
        isFirstPart = false;
        lines = new ArrayList<>(0);
        size = 0;
        return part;
    }
}
