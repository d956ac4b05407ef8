package io.github.logdye.internal.read;

import io.github.logdye.internal.find.TraceLine;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.text.StyledText;

/**
 * One line of a text log.
 *
 * @param text cleaned, in the colours that were logged
 * @param start where the program's own text starts, after any collector's prefix
 * @param lineEnd empty where the input ends without one, or the line is too long to be read at once
 */
public record LogLine(StyledText text, int start, String lineEnd, LineShape shape) {
    /** What an indented line, the last line of formatted JSON and the row of a table start with. */
    private static final String CONTINUING_MARKS = " \t}])|+";

    /** Returns the text without the collector's prefix. */
    public String ownText() {
        return text.toString().substring(start);
    }

    /** Tells whether the line's shape alone shows that it goes on from the line above. */
    public boolean goesOnFromAbove() {
        TraceLine trace = shape.trace();
        if (shape.isOfTrace()) {
            return trace == null || trace.kind() != TraceLine.Shape.HEADER || trace.hasCaption();
        }
        String line = text.toString();
        char first = start == line.length() ? ' ' : line.charAt(start);
        return CONTINUING_MARKS.indexOf(first) >= 0 || (first >= '─' && first <= '╿');
    }

    public StyledText prefix() {
        if (start == 0) {
            return StyledText.EMPTY;
        }
        Canvas prefix = new Canvas();
        appendTo(prefix, 0, start);
        return prefix.toText();
    }

    /** Appends a part of the line, in its colours. */
    void appendTo(Canvas canvas, int from, int to) {
        int offset = canvas.length() - from;
        canvas.append(text.toString().substring(from, to));
        for (StyledText.Range range : text.ranges()) {
            canvas.style(offset + Math.max(from, range.start()), offset + Math.min(to, range.end()), range.style());
        }
    }

    /** Tells whether the line has the mark that Dropwizard puts before each line of a trace. */
    boolean hasTraceMark() {
        return text.toString().startsWith(LogCursor.MARK, start);
    }

    /** Returns a line of a trace as it would stand in one of Logback's. */
    String asInPlainTrace() {
        if (!hasTraceMark()) {
            return ownText();
        }
        String line = ownText().substring(LogCursor.MARK.length());
        if (line.startsWith(LogCursor.CAUSING)) {
            return TraceLine.WRAPPED_BY + line.substring(LogCursor.CAUSING.length());
        }
        return shape.trace() == null || shape.is(TraceLine.Shape.HEADER) ? line : "\t" + line;
    }
}
