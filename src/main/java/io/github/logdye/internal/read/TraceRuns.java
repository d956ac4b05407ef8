package io.github.logdye.internal.read;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.trace.Trace;
import java.util.List;

/** Finds the stack traces among the lines of an event. */
public final class TraceRuns {
    private static final int LONGEST_SEARCHED = 4096;

    private TraceRuns() {}

    /** Returns the end of the run of trace lines that starts at an index, which is that index if none does. */
    public static int unbrokenEnd(List<LogLine> lines, int start) {
        int end = start;
        while (end < lines.size() && lines.get(end).shape().isOfTrace()) {
            end++;
        }
        return end;
    }

    /**
     * Returns the end of the one trace that starts at an index. Other lines are part of it if it goes on after them, as
     * it does after a blank line in an exception's message.
     */
    public static int end(List<LogLine> lines, int start) {
        int end = start;
        boolean hasFrames = false;
        for (int i = start; i < lines.size() && (end > start || i == start); i++) {
            LineShape shape = lines.get(i).shape();
            TraceLine trace = shape.trace();
            boolean isHeader = shape.is(TraceLine.Shape.HEADER);
            if (hasFrames && isHeader && trace != null && !trace.hasCaption()) {
                break;
            }
            hasFrames |= trace != null && !isHeader;
            end = trace != null || (end == i && shape.isOfTrace()) ? i + 1 : end;
        }
        return end;
    }

    /** Reads the trace in some lines, after a header that may be empty. */
    public static Trace read(String header, List<LogLine> lines) {
        StringBuilder text = new StringBuilder(header.isEmpty() ? "" : header + "\n");
        for (LogLine line : lines) {
            text.append(line.asInPlainTrace()).append('\n');
        }
        return TraceReader.read(text.toString());
    }

    /** Returns where a line's text ends in an exception's header, as an event's does in Quarkus and Log4j 2, or -1. */
    static int headerIn(LogLine line) {
        String whole = line.text().toString();
        String text = whole.substring(0, Math.min(whole.length(), LONGEST_SEARCHED));
        for (int at = line.shape().textStart(); at < text.length(); ) {
            if (TraceLine.of(text, at, text.length()).kind() == TraceLine.Shape.HEADER) {
                return at;
            }
            int space = text.indexOf(' ', at);
            at = space < 0 ? text.length() : space + 1;
        }
        return -1;
    }
}
