package io.github.logdye.logback.internal.compose;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.highlight.internal.ArgumentLocator;
import io.github.logdye.highlight.internal.message.MessageStyler;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import io.github.logdye.text.internal.LoggedText;
import io.github.logdye.text.internal.RangeList;
import org.jspecify.annotations.Nullable;

/** Styles the arguments of a message that stands on the canvas, still raw. */
public final class LoggedArguments {
    private static final int LONGEST_LINK = 2048;
    private static final int DEEPEST_INDENT = 200;

    private LoggedArguments() {}

    /** Gives the {@code argument} role to each argument that has no styles of its own. */
    static void mark(ILoggingEvent event, String message, int offset, MessageStyler styler, EventText text) {
        Object[] arguments = event.getArgumentArray();
        if (arguments == null || !styler.marksArguments() || message.length() > MessageStyler.LIMIT) {
            return;
        }
        ArgumentLocator locator = text.locator();
        int count = locate(event, arguments, message, locator);
        for (int i = 0; i < count; i++) {
            if (locator.start(i) < locator.end(i) && !(arguments[i] instanceof StyledText)) {
                styler.argument(text.canvas(), offset + locator.start(i), offset + locator.end(i));
            }
        }
    }

    /** Adds the styles of the arguments that are styled text, and returns the indent for the message's further lines. */
    static String addOwnStyles(ILoggingEvent event, String message, int offset, EventText text) {
        Object[] arguments = event.getArgumentArray();
        if (arguments == null || !holdStyledText(arguments)) {
            return LoggedText.INDENT;
        }
        int count = locate(event, arguments, message, text.locator());
        int block = -1;
        for (int i = 0; i < count; i++) {
            int start = text.locator().start(i);
            if (arguments[i] instanceof StyledText styled
                    && start != ArgumentLocator.UNKNOWN
                    && message.startsWith(styled.toString(), start)) {
                // A range with no style still keeps the finders out.
                text.canvas()
                        .ranges()
                        .add(offset + start, offset + start + styled.toString().length(), Style.NONE);
                addStyles(styled, offset + start, text.canvas().ranges());
                block = block < 0 && styled.toString().indexOf('\n') >= 0 ? start : block;
            }
        }
        // A report that starts on the first line keeps its shape only if its other lines start in the same column.
        int column = block >= 0 && block <= message.indexOf('\n') ? text.columnOf(offset + block) : 0;
        return column < LoggedText.INDENT.length() || column > DEEPEST_INDENT ? LoggedText.INDENT : " ".repeat(column);
    }

    public static boolean holdStyledText(@Nullable Object[] arguments) {
        for (Object argument : arguments) {
            if (argument instanceof StyledText) {
                return true;
            }
        }
        return false;
    }

    private static int locate(
            ILoggingEvent event, @Nullable Object[] arguments, String message, ArgumentLocator locator) {
        String template = event.getMessage();
        return template == null ? 0 : locator.locate(template, arguments, message);
    }

    /** Adds the harmless styles of a logged value whose text stands at an offset. */
    public static void addStyles(StyledText styled, int offset, RangeList ranges) {
        String text = styled.toString();
        for (StyledText.Range range : styled.ranges()) {
            Style style = LoggedText.harmless(range.style());
            String link = style.link();
            // Logged text may not send a reader to an address that it does not show.
            int nearEnd = Math.min(text.length(), range.end() + LONGEST_LINK);
            if (link != null && !text.substring(range.start(), nearEnd).contains(link)) {
                style = style.withLink(null);
            }
            ranges.add(offset + range.start(), offset + range.end(), style);
        }
    }
}
