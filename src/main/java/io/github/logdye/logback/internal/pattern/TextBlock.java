package io.github.logdye.logback.internal.pattern;

import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.Span;
import io.github.logdye.text.StyledText;

/** Styled text of several lines, such as a table. It keeps its shape only if its lines start in the same column. */
enum TextBlock implements Span.Meaning {
    /** Marks a message from where such a text starts on its first line. */
    START;

    private static final int DEEPEST_INDENT = 200;

    /** Takes an event's whole text, in which the block's further lines are indented as any value's are. */
    static StyledText aligned(StyledText event) {
        String text = event.toString();
        for (Span span : event.spans()) {
            if (span.meaning() == START) {
                int column = Cells.width(text, text.lastIndexOf('\n', span.start() - 1) + 1, span.start());
                int more = column > DEEPEST_INDENT ? 0 : Math.max(0, column - LoggedText.INDENT.length());
                Edits edits = event.edit();
                for (int at = span.start(); at < span.end(); at++) {
                    if (text.charAt(at) == '\n') {
                        edits.replace(at + 1, at + 1, " ".repeat(more));
                    }
                }
                return StyledText.edited(edits);
            }
        }
        return event;
    }
}
