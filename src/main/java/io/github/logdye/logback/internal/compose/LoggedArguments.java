package io.github.logdye.logback.internal.compose;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.find.ArgumentLocator;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.RoleRanges;
import io.github.logdye.internal.text.RoleRanges.Layer;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;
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
                addStyles(styled, offset + start, text);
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

    /** Tells whether an argument is the text of a role. */
    static boolean nameRoles(ILoggingEvent event) {
        Object[] arguments = event.getArgumentArray();
        for (int i = 0; arguments != null && i < arguments.length; i++) {
            if (arguments[i] instanceof StyledText styled && RoleRanges.of(styled) != null) {
                return true;
            }
        }
        return false;
    }

    /**
     * Adds the harmless styles of a logged value whose text stands at an offset. Once that text is cleaned and
     * highlighted, call {@link EventText#finishRoles}.
     */
    public static void addStyles(StyledText styled, int offset, EventText text) {
        String value = styled.toString();
        RoleRanges roles = RoleRanges.of(styled);
        if (roles != null) {
            List<Layer> layers = new ArrayList<>();
            for (Layer layer : roles.layers()) {
                Style style = harmless(layer.style(), value, layer.start(), layer.end());
                layers.add(new Layer(layer.start(), layer.end(), style, layer.role()));
            }
            text.roles().add(new RoleRanges(layers), offset);
            return;
        }
        for (StyledText.Range range : styled.ranges()) {
            Style style = harmless(range.style(), value, range.start(), range.end());
            text.canvas().ranges().add(offset + range.start(), offset + range.end(), style);
        }
    }

    private static Style harmless(Style given, String value, int start, int end) {
        Style style = LoggedText.harmless(given);
        String link = style.link();
        // Logged text may not send a reader to an address that it does not show.
        int nearEnd = Math.min(value.length(), end + LONGEST_LINK);
        return link == null || value.substring(start, nearEnd).contains(link) ? style : style.withLink(null);
    }
}
