package io.github.logdye.internal.read;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.read.LogCursor.LineKind;
import io.github.logdye.internal.screen.Severity;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a line of a text log is, and where its parts are. The indexes are those of the text that was read.
 *
 * @param level that of the event which the line belongs to, if known
 * @param head the fields before the message, in a line that has some
 * @param trace the parts of a {@link LineKind#TRACE} line
 * @param textStart where the text after any head starts
 */
public record LineShape(
        LineKind kind,
        @Nullable Severity level,
        List<HeadField> head,
        @Nullable TraceLine trace,
        int textStart,
        int end) {

    public boolean is(TraceLine.Shape shape) {
        return trace != null && trace.kind() == shape;
    }

    public boolean isOfTrace() {
        return kind == LineKind.TRACE || kind == LineKind.EXCEPTION_TEXT;
    }
}
