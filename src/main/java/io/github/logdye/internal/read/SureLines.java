package io.github.logdye.internal.read;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.text.Controls;
import java.util.List;

/** Tells which lines plainly belong to the event above them. All after the first that does not are in doubt too. */
public final class SureLines {
    private static final String LONE_RETURN = Controls.spell('\r');

    private SureLines() {}

    /** Returns how many of an event's lines, from the first on, plainly belong to it. */
    public static int count(List<LogLine> lines) {
        int loggedTraceEnd = 0;
        for (int i = 0; i < lines.size(); i++) {
            if (holdsSeveral(lines.get(i))) {
                return i;
            }
            if (!lines.get(i).shape().isOfTrace()) {
                if (lines.get(i).shape().head().isEmpty() && !lines.get(i).goesOnFromAbove()) {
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
        LogLine last = lines.get(end - 1);
        TraceLine trace = last.shape().trace();
        boolean namesJar = trace != null
                && trace.kind() == TraceLine.Shape.FRAME
                && last.ownText().endsWith("]");
        boolean startsInEventLine = start > 0
                && lines.get(start).shape().is(TraceLine.Shape.FRAME)
                && !lines.get(start - 1).shape().head().isEmpty()
                && TraceRuns.headerIn(lines.get(start - 1)) >= 0;
        return namesJar
                || startsInEventLine
                || last.hasTraceMark()
                || last.ownText().endsWith(" common frames omitted");
    }
}
