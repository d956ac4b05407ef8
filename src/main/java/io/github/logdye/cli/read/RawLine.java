package io.github.logdye.cli.read;

import io.github.logdye.internal.text.Escapes;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A line as a program wrote it, with any collector's prefix, or a piece of a very long one. It is not cleaned.
 *
 * @param lineEnd empty if another piece follows, or the input ends without one
 * @param stream the stream that Docker's JSON named, or ""
 * @param number the line of the input that it starts in
 * @param isRest whether it goes on from a piece that was handed on earlier
 * @param goesOn whether more of it is still to come
 */
public record RawLine(String text, String lineEnd, String stream, long number, boolean isRest, boolean goesOn) {
    /** Jenkins hides notes for its own console in a build's log. */
    private static final Pattern JENKINS_NOTE = Pattern.compile("\033\\[8mha:[A-Za-z0-9+/=]*+\033\\[0m");

    boolean isWhole() {
        return !isRest && !goesOn;
    }

    RawLine withoutNotes() {
        return text.indexOf('\033') < 0
                ? this
                : new RawLine(JENKINS_NOTE.matcher(text).replaceAll(""), lineEnd, stream, number, isRest, goesOn);
    }

    /**
     * Returns the lines that lone CRs part, as CloudWatch and old Macs write them. They count as line ends only if a
     * frame or an event follows one, since in other text they are more likely a progress bar.
     */
    List<RawLine> partedAtReturns() {
        if (text.indexOf('\r') < 0) {
            return List.of(this);
        }
        List<String> parts = List.of(text.split("\r", -1));
        if (parts.stream().skip(1).map(Escapes::strip).noneMatch(RawLine::startsLine)) {
            return List.of(this);
        }
        int count = parts.get(parts.size() - 1).isEmpty() ? parts.size() - 1 : parts.size();
        List<RawLine> lines = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean isLast = i == parts.size() - 1;
            lines.add(new RawLine(
                    parts.get(i), isLast ? lineEnd : "\n", stream, number, isRest && i == 0, goesOn && isLast));
        }
        return lines;
    }

    /** Tells whether it starts an event, or is part of a trace, with or without a collector's prefix. */
    public boolean looksLogged() {
        int start = LinePrefix.of(text).end();
        return LineHead.of(text, start) != null
                || TraceLine.of(text, start, text.length()).kind() != TracePart.OTHER
                || text.contains("{\"")
                || text.equals("{");
    }

    private static boolean startsLine(String part) {
        return LineHead.of(part, 0) != null
                || TraceLine.of(part, 0, part.length()).kind() == TracePart.FRAME
                || (part.startsWith("{\"") && part.endsWith("}"));
    }
}
