package io.github.logdye.cli.read;

import io.github.logdye.cli.read.LineHead.FieldKind;
import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows one program's text line by line, and tells which lines start an event. A collector may mix several. */
final class ProgramLog {
    /** What the JVM prints by itself is no part of the event that was logged last. */
    private static final List<String> WORDS_OF_THE_JVM = List.of(
            TraceLine.UNCAUGHT,
            "Exception: java.lang.",
            "Terminating due to java.",
            "Aborting due to java.",
            "Dumping heap to ",
            "Full thread dump ",
            "Error occurred during initialization of ",
            "OpenJDK 64-Bit Server VM warning: ",
            "Java HotSpot(TM) 64-Bit Server VM warning: ");

    final String name;

    /** The latest event, while more of its lines may come. Null once a line has been read that starts another. */
    @Nullable
    OpenEvent open;

    private final @Nullable LineEraser masking;
    private final @Nullable LineEraser hiding;
    private LineShape previous = LineShape.NONE;
    private @Nullable Severity level;
    private @Nullable Severity levelOfTimedEvent;
    private boolean isInEvent;
    private boolean mayBePadded = true;

    // A server that captures a program's output gives each of its lines a head of the server's own.
    private @Nullable LineHead firstHead;
    private boolean isWrapped;

    ProgramLog(String name, Redaction redaction) {
        this.name = name;
        masking = redaction.masking();
        hiding = redaction.hiding();
    }

    /** Tells whether the latest event was text, and so may go on in the next line. */
    boolean isInEvent() {
        return isInEvent;
    }

    /** Ends the event, since something else has come. */
    void endEvent() {
        previous = LineShape.NONE;
        level = levelOfTimedEvent = null;
        firstHead = null;
        isInEvent = isWrapped = false;
        open = null;
    }

    /** Reads a cleaned line, whose own text starts at an index. */
    LogLine read(RawLine raw, StyledText logged, int start) {
        boolean hasHead =
                (masking != null || hiding != null) && !raw.isRest() && headOf(logged.toString(), start) != null;
        StyledText masked = masking == null ? logged : masking.erase(logged, start, hasHead, !raw.goesOn());
        StyledText text = hiding == null ? masked : hiding.erase(masked, start, hasHead, !raw.goesOn());
        String searched = masked.toString();
        boolean opensJson = !raw.isRest() && opensJson(searched, start);
        boolean isOfJson = open != null && open.isJson && searched.startsWith("\"", start);
        if (opensJson) {
            endEvent();
        }
        boolean isFurther = opensJson || isOfJson || raw.isRest();
        previous = isFurther ? previous.next(text.toString(), start) : shapeOf(text.toString(), start);
        LogLine line = new LogLine(text, raw.lineEnd(), previous, raw.isRest(), searched, opensJson);
        if (!(isInEvent || isOfJson || line.goesOnFromAbove())) {
            open = null;
        }
        return line;
    }

    /** Log4j 2 can indent its JSON, and Elastic's layouts give each string of a trace a line. */
    private boolean opensJson(String line, int start) {
        if (!line.startsWith("{", start)) {
            return false;
        }
        String rest = line.substring(start + 1).stripTrailing();
        return rest.isEmpty() ? !isInEvent : rest.startsWith("\"") && (rest.endsWith("[") || rest.endsWith("\","));
    }

    private LineShape shapeOf(String line, int start) {
        if (isTheJvms(line, start)) {
            endEvent();
            isInEvent = true;
            return previous.next(line, start);
        }
        LineHead head = headOf(line, start);
        if (head == null) {
            return previous.next(line, start);
        }
        // The tabs after a head are the indentation of a frame.
        int message = head.messageStart();
        while (line.charAt(message - 1) == '\t') {
            message--;
        }
        LineHead inner = head.level() == null ? null : LineHead.of(line, message);
        if (inner != null && inner.level() != null && !inner.isBare()) {
            // Where a line has two levels, the more severe one decides.
            boolean wraps = Severity.higher(head.level(), inner.level()) == inner.level();
            return wraps ? withHead(head, start, inner, message, true) : withHead(head, start, head, start, true);
        }
        return goesOnUnder(head, message) ? previous.next(line, message) : withHead(head, start, head, start, false);
    }

    /** Takes the line's first head, and the event's own, which that may wrap. */
    private LineShape withHead(LineHead head, int start, LineHead own, int ownStart, boolean quotesEvent) {
        LineShape shape = previous.next(own, ownStart);
        Severity named = own.level();
        isInEvent = true;
        // A bare level among lines that have times may be part of a message, and must not hide the rest of its event.
        if (!(own.isBare() && named != null && levelOfTimedEvent != null && levelOfTimedEvent.isAtLeast(named))) {
            level = named;
            levelOfTimedEvent = own.isBare() ? levelOfTimedEvent : own.has(FieldKind.TIME) ? named : null;
            firstHead = head;
            isWrapped = quotesEvent;
            mayBePadded = head.fields().get(0).start() > start + 1;
            open = shape.isLevelLine() ? open : null;
        }
        return shape;
    }

    /**
     * A level may be padded on the left. A line that is indented further goes on with an event, unless the pattern
     * starts with a field that may be empty, as the event before shows.
     */
    private @Nullable LineHead headOf(String line, int start) {
        boolean isIndented = line.startsWith("  ", start);
        LineHead head = isIndented && !mayBePadded ? null : LineHead.of(line, start);
        return head == null || (isIndented && (head.level() == null || head.isBare())) ? null : head;
    }

    /** Tells a line that only repeats the event's head, before more of the output that the server has captured. */
    private boolean goesOnUnder(LineHead head, int message) {
        LineHead first = firstHead;
        return first != null
                && first.level() == head.level()
                && (LineShape.NONE.next(head.line(), message).continuesTrace()
                        || (isWrapped && isOfOneOutput(head, first)))
                && head.textOf(FieldKind.LOGGER).equals(first.textOf(FieldKind.LOGGER))
                && head.textOf(FieldKind.THREAD).equals(first.textOf(FieldKind.THREAD));
    }

    /** It is a standard stream's, or of the same second. */
    private static boolean isOfOneOutput(LineHead head, LineHead first) {
        String time = head.textOf(FieldKind.TIME);
        return head.textOf(FieldKind.LOGGER).startsWith("std")
                || time.regionMatches(0, first.textOf(FieldKind.TIME), 0, time.lastIndexOf(':') + 3);
    }

    /** A crash report starts with a line that is only {@code #}, and has more of those further down. */
    private boolean isTheJvms(String line, int start) {
        if (start == line.length() || !LoggerNames.isUpperCase(line.charAt(start))) {
            return level != null && line.length() == start + 1 && line.charAt(start) == '#';
        }
        for (String opening : WORDS_OF_THE_JVM) {
            if (line.startsWith(opening, start)) {
                return true;
            }
        }
        return false;
    }
}
