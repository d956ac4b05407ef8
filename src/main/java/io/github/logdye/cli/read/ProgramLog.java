package io.github.logdye.cli.read;

import io.github.logdye.cli.read.HeadField.FieldKind;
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

    /**
     * How a line was read.
     *
     * @param start where its own text starts, after a collector's prefix and any head that only wraps it
     */
    record LineReading(LineShape shape, int start, boolean startsEvent) {}

    final String name;

    /** The latest event, while more of its lines may come. */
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
    private String firstLine = "";
    private @Nullable LineHead firstHead;
    private boolean isWrapped;

    ProgramLog(String name, Redaction redaction) {
        this.name = name;
        masking = redaction.masking();
        hiding = redaction.hiding();
    }

    StyledText masked(StyledText line, int start, RawLine raw) {
        return erased(masking, line, start, raw);
    }

    StyledText withoutHidden(StyledText line, int start, RawLine raw) {
        return erased(hiding, line, start, raw);
    }

    private StyledText erased(@Nullable LineEraser eraser, StyledText line, int start, RawLine raw) {
        if (eraser == null) {
            return line;
        }
        if (!raw.isRest() && headOf(line.toString(), start) != null) {
            eraser.startEvent();
        }
        return eraser.erase(line, start, !raw.goesOn());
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

    /** Reads a line that is known to have no head. */
    LineReading readFurther(String line, int start) {
        previous = previous.next(line, start, line.length());
        return new LineReading(previous, start, false);
    }

    LineReading read(String line, int start) {
        if (isTheJvms(line, start)) {
            endEvent();
            isInEvent = true;
            return new LineReading(readFurther(line, start).shape, start, true);
        }
        LineHead head = headOf(line, start);
        if (head == null) {
            return readFurther(line, start);
        }
        int message = messageStart(line, head);
        LineHead inner = head.level() == null ? null : LineHead.of(line, message, line.length(), null);
        boolean quotesEvent = inner != null && inner.level() != null && !inner.isBare();
        if (!quotesEvent && goesOnUnder(head, line, message)) {
            return readFurther(line, message);
        }
        // Where a line has two levels, the more severe one decides.
        boolean wraps = quotesEvent && inner != null && Severity.higher(head.level(), inner.level()) == inner.level();
        LineHead own = wraps && inner != null ? inner : head;
        previous = previous.next(own, line.length());
        // A bare level among lines that have times may be part of a message, and must not hide the rest of its event.
        Severity named = own.level();
        boolean isAside =
                own.isBare() && named != null && levelOfTimedEvent != null && levelOfTimedEvent.isAtLeast(named);
        if (!isAside) {
            level = named;
            levelOfTimedEvent = own.isBare() ? levelOfTimedEvent : own.has(FieldKind.TIME) ? named : null;
            firstLine = line;
            firstHead = head;
            isWrapped = quotesEvent;
            mayBePadded = head.fields().get(0).start() > start + 1;
        }
        isInEvent = true;
        return new LineReading(
                previous, wraps ? message : start, previous.kind() == LineShape.LineRole.EVENT && !isAside);
    }

    /**
     * A level may be padded on the left. A line that is indented further goes on with an event, unless the pattern
     * starts with a field that may be empty, as the event before shows.
     */
    private @Nullable LineHead headOf(String line, int start) {
        boolean isIndented = line.startsWith("  ", start);
        LineHead head = isIndented && !mayBePadded ? null : LineHead.of(line, start, line.length(), null);
        return head == null || (isIndented && (head.level() == null || head.isBare())) ? null : head;
    }

    /** The tabs after a head are the indentation of a frame. */
    private static int messageStart(String line, LineHead head) {
        int start = head.messageStart();
        while (line.charAt(start - 1) == '\t') {
            start--;
        }
        return start;
    }

    /** Tells a line that only repeats the event's head, before more of the output that the server has captured. */
    private boolean goesOnUnder(LineHead head, String line, int message) {
        if (firstHead == null || firstHead.level() != head.level()) {
            return false;
        }
        String logger = head.textOf(FieldKind.LOGGER, line);
        boolean goesOn = LineShape.NONE.next(line, message, line.length()).continuesTrace()
                || (isWrapped && (logger.startsWith("std") || sameSecond(head, line, firstHead)));
        return goesOn
                && logger.equals(firstHead.textOf(FieldKind.LOGGER, firstLine))
                && head.textOf(FieldKind.THREAD, line).equals(firstHead.textOf(FieldKind.THREAD, firstLine));
    }

    private boolean sameSecond(LineHead head, String line, LineHead first) {
        String time = head.textOf(FieldKind.TIME, line);
        return time.regionMatches(0, first.textOf(FieldKind.TIME, firstLine), 0, time.lastIndexOf(':') + 3);
    }

    /** A crash report starts with a line that is only {@code #}, and has more of those further down. */
    private boolean isTheJvms(String line, int start) {
        if (start == line.length() || line.charAt(start) < 'A' || line.charAt(start) > 'Z') {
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
