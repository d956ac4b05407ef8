package io.github.logdye.cli.read;

import static io.github.logdye.internal.trace.PrefixedTraces.CAUSING;
import static io.github.logdye.internal.trace.PrefixedTraces.PREFIX;

import io.github.logdye.cli.read.LineHead.FieldKind;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import org.jspecify.annotations.Nullable;

/**
 * What a line of a text log is, and where its parts are. The indexes are those of the text that was read.
 *
 * @param head the fields before the message, in a line that has some
 * @param trace the parts of a {@link LineRole#TRACE} line
 * @param start where its own text starts, after a collector's prefix and any head that only wraps it
 */
public record LineShape(
        LineRole kind, @Nullable LineHead head, @Nullable TraceLine trace, int start) {
    /** What a line is. */
    public enum LineRole {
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

    /** Stands for the line before the first. */
    public static final LineShape NONE = new LineShape(LineRole.TEXT, null, null, 0);

    /** Returns the shape of the line after this one, which has a head. */
    LineShape next(LineHead nextHead, int from) {
        boolean isLevelLine =
                head != null && head.awaitsLevel() && nextHead.fields().get(0).kind() == FieldKind.LEVEL;
        return new LineShape(isLevelLine ? LineRole.LEVEL_LINE : LineRole.EVENT, nextHead, null, from);
    }

    /** Returns the shape of the line after this one, which has no head. */
    LineShape next(String text, int from) {
        TraceLine line = traceLine(text, from, text.length());
        if (line.kind() != TracePart.OTHER) {
            return new LineShape(LineRole.TRACE, null, line, from);
        }
        boolean inException = (kind == LineRole.EXCEPTION_TEXT || is(TracePart.HEADER)) && from < text.length();
        return new LineShape(inException ? LineRole.EXCEPTION_TEXT : LineRole.TEXT, null, null, from);
    }

    private static TraceLine traceLine(String text, int start, int end) {
        boolean isMarked = end - start > PREFIX.length() && text.startsWith(PREFIX, start);
        int from = isMarked ? start + PREFIX.length() : start;
        if (!isMarked || end - from <= CAUSING.length() || !text.startsWith(CAUSING, from)) {
            return TraceLine.of(text, from, end);
        }
        TraceLine line = TraceLine.header(text, from + CAUSING.length(), end);
        return new TraceLine(
                line.kind(), from, line.nameStart(), line.nameEnd(), line.detailStart(), line.detailEnd(), end);
    }

    public int messageStart() {
        return head == null ? start : head.messageStart();
    }

    public boolean is(TracePart shape) {
        return trace != null && trace.kind() == shape;
    }

    public boolean isOfTrace() {
        return kind == LineRole.TRACE || kind == LineRole.EXCEPTION_TEXT;
    }

    /** Tells a frame, a count of frames or a cause, which can only follow other lines of a trace. */
    public boolean continuesTrace() {
        return trace != null && (trace.kind() != TracePart.HEADER || trace.hasCaption());
    }
}
