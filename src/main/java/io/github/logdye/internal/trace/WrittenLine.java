package io.github.logdye.internal.trace;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.text.StyledText;

/**
 * A line of a trace, without its indentation or its line end. A header's message may hold further lines.
 *
 * @param tabs how many Logback indents it by
 * @param messageStart where a header's message starts; for any other line, its length
 */
public record WrittenLine(TracePart kind, int tabs, StyledText text, int messageStart) {
    /** Returns it as Logback indents it. */
    public StyledText withTabs() {
        return tabs == 0
                ? text
                : new Canvas().append("\t".repeat(tabs)).append(text).toText();
    }
}
