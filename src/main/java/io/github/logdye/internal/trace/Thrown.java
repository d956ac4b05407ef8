package io.github.logdye.internal.trace;

import io.github.logdye.internal.text.Lines;
import java.util.List;

/**
 * One exception of a trace. Each part of its header may be empty.
 *
 * @param depth 0, or how deep it is among suppressed exceptions
 * @param caption how it relates to the one before: "Caused by: " or the like
 * @param colon what stands between the type and the message
 * @param message with all its lines
 * @param closing the bracket that ends a circular reference
 */
public record Thrown(
        int depth,
        String caption,
        String type,
        String colon,
        String message,
        String closing,
        List<TraceEntry> entries) {

    public Thrown {
        entries = List.copyOf(entries);
    }

    public static Thrown of(int depth, String caption, String type, String message, List<TraceEntry> entries) {
        return new Thrown(depth, caption, type, type.isEmpty() || message.isEmpty() ? "" : ": ", message, "", entries);
    }

    /** Takes a header apart, so that {@link #header} gives the same text back. None of its lines is a frame. */
    public static Thrown parse(int depth, String header, List<TraceEntry> entries) {
        int lineEnd = Lines.endOf(header, 0, header.length());
        TraceLine line = TraceLine.header(header, 0, lineEnd);
        int messageEnd = lineEnd == header.length() ? line.detailEnd() : header.length();
        return new Thrown(
                depth,
                header.substring(0, line.nameStart()),
                header.substring(line.nameStart(), line.nameEnd()),
                header.substring(line.nameEnd(), line.detailStart()),
                header.substring(line.detailStart(), messageEnd),
                header.substring(messageEnd),
                entries);
    }

    public String header() {
        return caption + type + colon + message + closing;
    }

    /** Tells whether it is the one in which Reactor records the way that a failure took. It may print with no type. */
    public boolean isReactorsRecord() {
        return type.equals("reactor.core.publisher.FluxOnAssembly$OnAssemblyException")
                || (type.isEmpty() && message.startsWith("The stacktrace has been enhanced by Reactor"));
    }

    public Thrown withMessage(String other) {
        return new Thrown(depth, caption, type, colon, other, closing, entries);
    }

    public Thrown withEntries(List<TraceEntry> other) {
        return new Thrown(depth, caption, type, colon, message, closing, other);
    }
}
