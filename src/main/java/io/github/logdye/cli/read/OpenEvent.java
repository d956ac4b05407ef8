package io.github.logdye.cli.read;

import io.github.logdye.internal.read.LogCursor.LineKind;
import io.github.logdye.internal.read.LogEntry;
import io.github.logdye.internal.read.LogLine;
import io.github.logdye.internal.read.SureLines;
import io.github.logdye.internal.read.TextEvent;
import io.github.logdye.internal.screen.Severity;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lines of a text event so far. They may be taken in parts. */
final class OpenEvent {
    final LogEntry.LogPlace place;
    final ProgramLog program;

    private final List<LogLine> lines = new ArrayList<>();
    private @Nullable Severity level;
    private int length;
    private boolean isFirstPart = true;
    private boolean isInDoubt;

    /** Whether it may be a JSON event that runs over several lines. */
    final boolean isJson;

    boolean isOversized;

    /** The {@link System#nanoTime} at which the oldest line that is still to be shown came. */
    long heldSince;

    /** Whether its lines so far would not be shown, so that there is no hurry. */
    boolean canWait;

    OpenEvent(LogEntry.LogPlace place, ProgramLog program, @Nullable Severity level, boolean isJson) {
        this.place = place;
        this.program = program;
        this.level = level;
        this.isJson = isJson;
    }

    void add(LogLine line) {
        if (lines.isEmpty() || canWait) {
            heldSince = System.nanoTime();
            canWait = false;
        }
        if (line.shape().kind() == LineKind.LEVEL_LINE) {
            level = line.shape().level();
        }
        lines.add(line);
        length += line.text().toString().length();
    }

    int lineCount() {
        return lines.size();
    }

    int length() {
        return length;
    }

    boolean isComplete() {
        return program.open != this;
    }

    TextEvent soFar() {
        int sure = level == null ? lines.size() : isInDoubt ? 0 : SureLines.count(lines);
        return new TextEvent(place, level, lines, sure, isFirstPart, isOversized);
    }

    /** Returns the lines so far, and forgets them. */
    TextEvent takePart() {
        TextEvent part = soFar();
        isInDoubt = part.sureLines() < lines.size();
        isFirstPart = false;
        lines.clear();
        length = 0;
        return part;
    }
}
