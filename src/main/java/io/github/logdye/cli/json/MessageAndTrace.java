package io.github.logdye.cli.json;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.text.Lines;

/** A message and the text of its trace, for formats that write both into one field. */
record MessageAndTrace(String message, String trace) {
    /** Takes the field of both, and the trace if another field has it alone. */
    static MessageAndTrace split(String both, String knownTrace) {
        int start = knownTrace.isBlank()
                ? traceStart(both)
                : both.endsWith(knownTrace) ? both.length() - knownTrace.length() : -1;
        return start < 0
                ? new MessageAndTrace(both, knownTrace)
                : new MessageAndTrace(both.substring(0, start).stripTrailing(), both.substring(start));
    }

    /** Returns the start of the first line that is an exception's header and has frames below it, or -1. */
    static int traceStart(String text) {
        int frames = text.indexOf("\n\tat ");
        String above = text.substring(0, Math.max(0, frames));
        for (Lines line = new Lines(above, 0, above.length()); line.next(); ) {
            if (TraceLine.of(above, line.start(), line.end()).kind() == TraceLine.Shape.HEADER) {
                return line.start();
            }
        }
        return -1;
    }
}
