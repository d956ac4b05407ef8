package io.github.logdye.internal.trace;

import io.github.logdye.internal.find.TraceLine;
import java.util.List;

/**
 * One exception of a trace. Each part of its header may be empty.
 *
 * @param caption how it relates to the one before: "Caused by: " or the like
 * @param message with all its lines
 * @param closing the bracket that ends a circular reference
 */
public record Thrown(
        String caption, String type, String message, String closing, List<TraceEntry> entries, List<Trace> suppressed) {
    public static final String CAUSED_BY = TraceLine.CAUSED_BY;
    public static final String WRAPPED_BY = TraceLine.WRAPPED_BY;
    public static final String SUPPRESSED = TraceLine.SUPPRESSED;

    public Thrown {
        entries = List.copyOf(entries);
        suppressed = List.copyOf(suppressed);
    }

    /** Returns one that suppressed nothing. */
    public static Thrown of(String caption, String type, String message, List<TraceEntry> entries) {
        return new Thrown(caption, type, message, "", entries, List.of());
    }

    /** Tells whether it is the one in which Reactor records the way that a failure took. It may print with no type. */
    public boolean isReactorsRecord() {
        return type.equals("reactor.core.publisher.FluxOnAssembly$OnAssemblyException")
                || (type.isEmpty() && message.startsWith("The stacktrace has been enhanced by Reactor"));
    }

    public Thrown withMessage(String other) {
        return new Thrown(caption, type, other, closing, entries, suppressed);
    }

    public Thrown withEntries(List<TraceEntry> other) {
        return new Thrown(caption, type, message, closing, other, suppressed);
    }

    public Thrown withSuppressed(List<Trace> other) {
        return new Thrown(caption, type, message, closing, entries, other);
    }
}
