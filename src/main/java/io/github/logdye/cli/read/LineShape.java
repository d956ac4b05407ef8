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
 * @param isLevelLine whether it is the second line of an event of java.util.logging, which has its level and message
 * @param trace the parts of an exception's first line, a frame, or a count of frames
 * @param isOfTrace whether it is one of those, or a further line of an exception's message
 * @param start where its own text starts, after a collector's prefix and any head that only wraps it
 */
public record LineShape(
        @Nullable LineHead head,
        boolean isLevelLine,
        @Nullable TraceLine trace,
        boolean isOfTrace,
        int start) {
    /** Stands for the line before the first. */
    public static final LineShape NONE = new LineShape(null, false, null, false, 0);

    /** Returns the shape of the line after this one, which has a head. */
    LineShape next(LineHead nextHead, int from) {
        boolean hasLevel =
                head != null && head.awaitsLevel() && nextHead.fields().get(0).kind() == FieldKind.LEVEL;
        return new LineShape(nextHead, hasLevel, null, false, from);
    }

    /** Returns the shape of the line after this one, which has no head. */
    LineShape next(String text, int from) {
        TraceLine line = traceLine(text, from, text.length());
        if (line.kind() != TracePart.OTHER) {
            return new LineShape(null, false, line, true, from);
        }
        boolean inException = (trace == null ? isOfTrace : is(TracePart.HEADER)) && from < text.length();
        return new LineShape(null, false, null, inException, from);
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

    /** Tells a frame, a count of frames or a cause, which can only follow other lines of a trace. */
    public boolean continuesTrace() {
        return trace != null && (trace.kind() != TracePart.HEADER || trace.hasCaption());
    }
}
