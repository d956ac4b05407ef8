package io.github.logdye.internal.read;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.screen.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through one program's log line by line, and knows what the latest line is. Reusable, and not thread-safe. */
public final class LogCursor {
    /** What a line is. */
    public enum LineKind {
        /** The first line of an event. */
        EVENT,
        /** The second line of an event of java.util.logging, which has its level and message. */
        LEVEL_LINE,
        /** An exception's first line, a frame, or a count of frames. */
        TRACE,
        /** A further line of an exception's message. */
        EXCEPTION_TEXT,
        /** A further line of a message, or a line outside any event. */
        TEXT
    }

    // Dropwizard starts each line of a trace with a mark, and prints the root cause first.
    static final String MARK = "! ";
    static final String CAUSING = "Causing: ";

    private final LineHead head = new LineHead();
    private LineKind kind = LineKind.TEXT;
    private @Nullable TraceLine trace;
    private @Nullable Severity level;
    private @Nullable Severity levelOfTimedEvent;
    private boolean awaitsLevel;
    private boolean isAside;
    private int start;
    private int end;

    /** Stands before the first line. */
    public LogCursor() {}

    /** Moves on to a line, which ends before its line end, and tells whether it starts an event. */
    public boolean read(String text, int lineStart, int lineEnd) {
        boolean isTheJvms = JvmWords.startIn(text, lineStart, lineEnd, level != null);
        if (isTheJvms) {
            startEvent(null);
        }
        return (read(text, lineStart, lineEnd, !isTheJvms, null) == LineKind.EVENT && !isAside) || isTheJvms;
    }

    /** Moves on to a line that is known not to start an event. */
    public void readWithinEvent(String text, int lineStart, int lineEnd) {
        read(text, lineStart, lineEnd, false, null);
    }

    /** Starts an event whose level the caller has found, such as one in JSON. */
    public void startEvent(@Nullable Severity eventLevel) {
        kind = LineKind.TEXT;
        trace = null;
        level = eventLevel;
        levelOfTimedEvent = null;
        awaitsLevel = false;
    }

    LineKind read(String text, int lineStart, int lineEnd, boolean mayStartEvent, @Nullable Severity known) {
        start = lineStart;
        end = lineEnd;
        boolean wasAwaited = awaitsLevel;
        boolean hasHead = (mayStartEvent || wasAwaited) && head.read(text, lineStart, lineEnd, known);
        awaitsLevel = hasHead && head.awaitsLevel();
        if (hasHead) {
            kind = wasAwaited && head.startsWithLevel() ? LineKind.LEVEL_LINE : LineKind.EVENT;
            level = known != null ? known : levelOfHead();
            trace = null;
            return kind;
        }
        boolean inException =
                kind == LineKind.EXCEPTION_TEXT || (trace != null && trace.kind() == TraceLine.Shape.HEADER);
        TraceLine line = traceLine(text, lineStart, lineEnd);
        trace = line.kind() == TraceLine.Shape.OTHER ? null : line;
        kind = trace != null ? LineKind.TRACE : inException && start < end ? LineKind.EXCEPTION_TEXT : LineKind.TEXT;
        return kind;
    }

    /** A bare level among lines that have times may be part of a message, and must not hide the rest of its event. */
    private @Nullable Severity levelOfHead() {
        Severity named = head.level();
        boolean isBare = !head.hasTime() && !head.hasLogger();
        isAside = isBare && named != null && levelOfTimedEvent != null && levelOfTimedEvent.isAtLeast(named);
        if (isAside) {
            return levelOfTimedEvent;
        }
        if (!isBare) {
            levelOfTimedEvent = head.hasTime() ? named : null;
        }
        return named;
    }

    private static TraceLine traceLine(String text, int start, int end) {
        int from = end - start > MARK.length() && text.startsWith(MARK, start) ? start + MARK.length() : start;
        if (from == start || end - from <= CAUSING.length() || !text.startsWith(CAUSING, from)) {
            return TraceLine.of(text, from, end);
        }
        TraceLine line = TraceLine.header(text, from + CAUSING.length(), end);
        return new TraceLine(
                line.kind(), from, line.nameStart(), line.nameEnd(), line.detailStart(), line.detailEnd(), end);
    }

    /** Returns the level of the event that the line belongs to, if that is known. */
    public @Nullable Severity level() {
        return level;
    }

    /** Tells whether the line starts with a field of an event's head, and not with a word that may be a prefix. */
    public boolean startsWithField() {
        return hasHead() && head.startsWithField();
    }

    /** Returns what the latest line is. */
    public LineShape shape() {
        return hasHead()
                ? new LineShape(kind, level, head.fields(), null, head.messageStart(), end)
                : new LineShape(kind, level, List.of(), trace, start, end);
    }

    private boolean hasHead() {
        return kind == LineKind.EVENT || kind == LineKind.LEVEL_LINE;
    }
}
