package io.github.logdye.cli.read;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.text.StyledText;

/**
 * One line of a text log, or a piece of a very long one.
 *
 * @param text cleaned, in the colours that were logged
 * @param lineEnd empty where the input ends without one, or another piece follows
 * @param isRest whether it is a piece that goes on from the one before
 * @param searched the text with the fields that {@code --hide} took from it
 * @param opensJson whether it may start a JSON event that runs over several lines
 */
public record LogLine(
        StyledText text, String lineEnd, LineShape shape, boolean isRest, String searched, boolean opensJson) {
    /** What an indented line, the last line of formatted JSON and the row of a table start with. */
    private static final String CONTINUING_MARKS = " \t}])|+";

    public int start() {
        return shape.start();
    }

    /** Returns the text without the collector's prefix. */
    public String ownText() {
        return text.toString().substring(start());
    }

    public StyledText prefix() {
        return start() == 0 ? StyledText.EMPTY : Canvas.part(text, 0, start());
    }

    /** Tells whether the line's shape alone shows that it goes on from the line above. */
    public boolean goesOnFromAbove() {
        if (isRest || shape.isOfTrace()) {
            return isRest || shape.trace() == null || shape.continuesTrace();
        }
        String line = text.toString();
        char first = start() == line.length() ? ' ' : line.charAt(start());
        return CONTINUING_MARKS.indexOf(first) >= 0 || (first >= '─' && first <= '╿');
    }
}
