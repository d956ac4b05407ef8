package io.github.logdye.cli.read;

import static io.github.logdye.internal.trace.PrefixedTraces.CAUSING;
import static io.github.logdye.internal.trace.PrefixedTraces.PREFIX;

import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import org.jspecify.annotations.Nullable;

/**
 * What a line of a text log is, and where its parts are. The indexes are those of the text that was read.
 *
 * @param head the fields before the message, in a line that has some
 * @param trace the parts of a {@link LineRole#TRACE} line
 * @param textStart where the text after any head starts
 */
public record LineShape(
        LineRole kind, @Nullable LineHead head, @Nullable TraceLine trace, int textStart, int end) {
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
    public static final LineShape NONE = new LineShape(LineRole.TEXT, null, null, 0, 0);

    /** Returns the shape of the line after this one, which has a head. */
    public LineShape next(LineHead nextHead, int lineEnd) {
        boolean isLevelLine = awaitsLevel() && nextHead.fields().get(0).kind() == HeadField.FieldKind.LEVEL;
        return new LineShape(
                isLevelLine ? LineRole.LEVEL_LINE : LineRole.EVENT, nextHead, null, nextHead.messageStart(), lineEnd);
    }

    /** Returns the shape of the line after this one, which has no head. */
    public LineShape next(String text, int lineStart, int lineEnd) {
        TraceLine line = traceLine(text, lineStart, lineEnd);
        if (line.kind() != TracePart.OTHER) {
            return new LineShape(LineRole.TRACE, null, line, lineStart, lineEnd);
        }
        boolean inException = (kind == LineRole.EXCEPTION_TEXT || is(TracePart.HEADER)) && lineStart < lineEnd;
        return new LineShape(inException ? LineRole.EXCEPTION_TEXT : LineRole.TEXT, null, null, lineStart, lineEnd);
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

    public boolean awaitsLevel() {
        return head != null && head.awaitsLevel();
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
