package io.github.logdye.cli.read;

import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.internal.trace.TraceReader;
import java.util.List;

/** Finds the stack traces among the lines of an event. */
public final class TraceRuns {
    private static final int LONGEST_SEARCHED = 4096;

    private TraceRuns() {}

    /**
     * Returns the end of the one trace that starts at an index, which is that index if none does. Other lines are part
     * of it if it goes on after them, as it does after a blank line in an exception's message.
     */
    public static int end(List<LogLine> lines, int start) {
        int end = start;
        boolean hasFrames = false;
        for (int i = start; i < lines.size() && (end > start || i == start); i++) {
            LineShape shape = lines.get(i).shape();
            boolean isHeader = shape.is(TracePart.HEADER);
            if (hasFrames && isHeader && !shape.continuesTrace()) {
                break;
            }
            hasFrames |= shape.trace() != null && !isHeader;
            end = shape.trace() != null || (end == i && shape.isOfTrace()) ? i + 1 : end;
        }
        return end;
    }

    /** Reads the trace in some lines, after a header that may be empty. */
    public static Trace read(String header, List<LogLine> lines) {
        StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
        lines.forEach(line -> text.append(line.ownText()).append('\n'));
        return TraceReader.read(text.toString());
    }

    /** Returns where a line's text ends in an exception's header, as an event's does in Quarkus and Log4j 2, or -1. */
    public static int headerIn(LogLine line) {
        String text = line.text().toString();
        int end = Math.min(text.length(), LONGEST_SEARCHED);
        for (int at = line.shape().messageStart(); at < end; ) {
            if (TraceLine.of(text, at, end).kind() == TracePart.HEADER) {
                return at;
            }
            int space = text.indexOf(' ', at);
            at = space < 0 ? end : space + 1;
        }
        return -1;
    }
}
