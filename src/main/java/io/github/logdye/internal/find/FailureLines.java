package io.github.logdye.internal.find;

import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.trace.TraceLine;
import io.github.logdye.internal.trace.TracePart;
import org.jspecify.annotations.Nullable;

/** Recognises the lines of a message that report a failure: those of a stack trace, and Spring Boot's headings. */
final class FailureLines {
    private FailureLines() {}

    /** Tells cheaply whether a message may have any: it has several lines, or ends as a frame or a heading does. */
    static boolean mayBeIn(String text, int end) {
        char last = end > 0 ? text.charAt(end - 1) : 0;
        return last == ')' || last == ':' || last == 'T' || text.indexOf('\n') >= 0;
    }

    static boolean isTitle(String text, int line, int end) {
        return isLine(text, line, end, "APPLICATION FAILED TO START");
    }

    static boolean isHeading(String text, int line, int end) {
        return isLine(text, line, end, "Description:") || isLine(text, line, end, "Action:");
    }

    /** Returns what a line of a message has of a stack trace, or null. */
    static @Nullable TraceLine traceIn(String text, int line, int end, int limit) {
        return line == 0 && end == limit ? lastFrame(text, line, end) : amongLines(text, line, end, limit);
    }

    private static boolean isLine(String text, int line, int end, String wanted) {
        int start = end - wanted.length();
        return start >= line
                && text.startsWith(wanted, start)
                && text.substring(line, start).isBlank();
    }

    /** Reads one line of several. Without a caption or a frame under it, an exception's name is just a value. */
    private static @Nullable TraceLine amongLines(String text, int start, int end, int limit) {
        TraceLine line = TraceLine.of(text, start, end);
        if (line.kind() == TracePart.OTHER) {
            return lastFrame(text, start, end);
        }
        if (line.kind() != TracePart.HEADER || line.hasCaption()) {
            return line;
        }
        int next = Lines.startAfter(text, end, limit);
        return TraceLine.of(text, next, Lines.endOf(text, next, limit)).kind() == TracePart.FRAME ? line : null;
    }

    /** Returns the frame with which a line ends, as in "failed at com.acme.A.main(A.java:19)". */
    private static @Nullable TraceLine lastFrame(String text, int start, int end) {
        if (start == end || text.charAt(end - 1) != ')') {
            return null;
        }
        int at = Chars.lastIndexOf(text, ' ', start, end) - "at".length();
        if (at < start || !text.startsWith("at", at) || (at > start && !Character.isWhitespace(text.charAt(at - 1)))) {
            return null;
        }
        TraceLine frame = TraceLine.of(text, at, end);
        // A call in prose, such as "at Foo.bar(x)", names no source file.
        return frame.kind() == TracePart.FRAME && Chars.indexOf(text, ':', frame.detailStart(), end) >= 0
                ? frame
                : null;
    }
}
