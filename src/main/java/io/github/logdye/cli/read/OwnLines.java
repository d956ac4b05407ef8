package io.github.logdye.cli.read;

import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.trace.PrefixedTraces;
import io.github.logdye.internal.trace.TracePart;
import java.util.List;

/** Tells which lines plainly belong to the event above them. All after the first that does not are in doubt too. */
public final class OwnLines {
    private static final String LONE_RETURN = Controls.spell('\r');

    private OwnLines() {}

    /** Returns how many of an event's lines, from the first on, plainly belong to it. */
    public static int count(List<LogLine> lines) {
        int loggedTraceEnd = 0;
        for (int i = 0; i < lines.size(); i++) {
            LogLine line = lines.get(i);
            if (holdsSeveral(line)) {
                return i;
            }
            if (!line.shape().isOfTrace()) {
                if (line.shape().head() == null && !line.goesOnFromAbove()) {
                    return i;
                }
            } else if (i >= loggedTraceEnd) {
                loggedTraceEnd = TraceRuns.end(lines, i);
                if (!isLogged(lines, i, loggedTraceEnd)) {
                    return i;
                }
            }
        }
        return lines.size();
    }

    /** What follows a lone CR, which is spelled out by now, may be a line of its own. */
    private static boolean holdsSeveral(LogLine line) {
        String text = line.text().toString();
        int at = text.indexOf(LONE_RETURN);
        return at >= 0 && at + LONE_RETURN.length() < text.length();
    }

    /** A logger's trace looks like one from {@code printStackTrace}, unless it has something that only loggers write. */
    private static boolean isLogged(List<LogLine> lines, int start, int end) {
        if (!lines.get(start).shape().is(TracePart.HEADER)
                || lines.get(start).shape().continuesTrace()) {
            // Its header is on the event's line, or else the event is only quoted in an exception's message.
            return start > 0
                    && lines.get(start - 1).shape().head() != null
                    && TraceRuns.headerIn(lines.get(start - 1)) >= 0;
        }
        LogLine last = lines.get(end - 1);
        return (last.shape().is(TracePart.FRAME) && last.ownText().endsWith("]"))
                || last.ownText().startsWith(PrefixedTraces.PREFIX)
                || last.ownText().endsWith(" common frames omitted");
    }
}
