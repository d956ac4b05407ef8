package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.find.ArgumentLocator;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.find.Tokens;
import io.github.logdye.internal.find.ValueStyler;
import io.github.logdye.internal.print.LookEdges;
import io.github.logdye.internal.print.LookTable;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.internal.theme.MessageRole;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import org.jspecify.annotations.Nullable;

/**
 * Highlights a message with no ranges to sort or nest. A character is in at most one argument, one quoted text and one
 * other value, so its look is a small number, which changes at their edges and picks a style from a table.
 */
final class FlatHighlighting {
    // The bits of a look. The lowest five are the ordinal of the value's role, plus one.
    private static final int QUOTED = 32;
    private static final int ARGUMENT = 64;

    private final MessageStyler styler;
    private final LookTable looks;

    private FlatHighlighting(MessageStyler styler, Style message) {
        this.styler = styler;
        ValueStyler values = styler.values();
        long[] styles = new long[LookTable.SIZE];
        for (int look = 0; look < styles.length; look += QUOTED) {
            Style argument = (look & ARGUMENT) != 0 ? styler.argumentStyle() : Style.NONE;
            Style around =
                    (look & QUOTED) != 0 ? values.styleOf(MessageRole.QUOTED).over(message) : message;
            styles[look] = PackedStyles.bitsOf(argument.over(around));
            for (MessageRole role : MessageRole.values()) {
                Style emphasis = values.isNeverBold(role) ? argument.without(Modifier.BOLD) : argument;
                styles[look + role.ordinal() + 1] =
                        PackedStyles.bitsOf(emphasis.over(values.styleOf(role).over(around)));
            }
        }
        looks = new LookTable(styles);
    }

    /** Returns null if a style depends on the text, or on whether an argument lies around a value or within it. */
    static @Nullable FlatHighlighting of(MessageStyler styler, Style message) {
        Style argument = styler.argumentStyle();
        boolean flat = isFixedLayer(argument)
                && argument.foreground() == null
                && argument.background() == null
                && !styler.values().addsLinks()
                && !styler.values().isNeverBold(MessageRole.QUOTED);
        for (MessageRole role : MessageRole.values()) {
            flat &= isFixedLayer(styler.values().styleOf(role));
        }
        return flat ? new FlatHighlighting(styler, message) : null;
    }

    private static boolean isFixedLayer(Style style) {
        return !style.isHashed() && !style.isReset() && style.link() == null;
    }

    /** Returns false for a message that is empty or long, that has to be cleaned, or that reports a failure. */
    boolean print(String message, ILoggingEvent event, EventText text) {
        if (message.isEmpty() || message.length() > LookEdges.LONGEST_TEXT) {
            return false;
        }
        TextBuffer buffer = text.canvas().text().append(message);
        return (buffer.isPrintableAscii() || isClean(buffer, text.keepsLineEnds()))
                && printBuffer(message, message.length(), event, text);
    }

    /** Prints only the first characters, highlighted as parts of the whole. Returns false too for any but ASCII. */
    boolean printAscii(String message, int shown, ILoggingEvent event, EventText text) {
        return shown > 0
                && message.length() <= LookEdges.LONGEST_TEXT
                && text.canvas().text().append(message).isPrintableAscii()
                && printBuffer(message, shown, event, text);
    }

    private boolean printBuffer(String message, int shown, ILoggingEvent event, EventText text) {
        TextBuffer buffer = text.canvas().text();
        if (styler.reportsFailure(buffer)) {
            return false;
        }
        LookEdges edges = text.printer().edgesFor(shown);
        String template = event.getMessage();
        Object[] arguments = event.getArgumentArray();
        if (template != null && arguments != null && styler.marksArguments()) {
            ArgumentLocator locator = text.locator();
            for (int i = 0, count = locator.locate(template, arguments, message); i < count; i++) {
                int start = locator.start(i);
                int end = locator.end(i);
                if (start < end && MessageStyler.isEmphasised(buffer, start, end)) {
                    edges.add(start, end, ARGUMENT);
                }
            }
        }
        int shownRoles = styler.values().shownRoles();
        if (shownRoles != 0) {
            Tokens tokens = text.scanner().scan(buffer, 0, buffer.length(), shownRoles);
            for (int i = 0, count = tokens.count(); i < count; i++) {
                MessageRole role = tokens.role(i);
                edges.add(tokens.start(i), tokens.end(i), role == MessageRole.QUOTED ? QUOTED : role.ordinal() + 1);
            }
        }
        buffer.truncate(shown);
        text.printer().print(buffer, edges, looks);
        buffer.truncate(0);
        return true;
    }

    private static boolean isClean(TextBuffer text, boolean lineFeedsStay) {
        int length = text.length();
        int control = text.indexOfControl(0, length);
        while (control >= 0 && lineFeedsStay && text.charAt(control) == '\n') {
            control = text.indexOfControl(control + 1, length);
        }
        // Half a character at the end may join the start of the next field.
        return control < 0 && !Character.isHighSurrogate(text.charAt(length - 1));
    }
}
