package io.github.logdye.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.text.PackedStyles;
import io.github.logdye.internal.text.RangeList;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;

/** Writes an exception's caption, type and message. The root cause is the one bold header. Thread-safe. */
final class HeaderLayout {
    private static final int STEP = 2;

    private final MessageStyler messages;
    private final LoggedText inMessages;
    private final LoggedText onOneLine;
    private final Style cause;
    private final Style type;
    private final Style root;

    HeaderLayout(Theme theme, MessageStyler messages, LoggedText cleaning) {
        this.messages = messages;
        inMessages = cleaning;
        onOneLine = new LoggedText(Newlines.ESCAPE, cleaning.escapes());
        cause = theme.dye("exception.cause").style();
        type = theme.dye("exception.type").style();
        root = theme.dye("exception.root").style();
    }

    void write(Thrown thrown, boolean isRoot, int indent, int width, LayoutCaller caller, RowWriter out) {
        String caption = cleaned(thrown.caption(), onOneLine);
        String name = cleaned(thrown.type(), onOneLine);
        String message = cleaned(thrown.message(), inMessages);
        if (caption.isEmpty() && name.isEmpty() && message.isEmpty()) {
            return;
        }
        Canvas header = new Canvas();
        TextBuffer text = header.text();
        text.appendSpaces(indent);
        int nameStart = text.append(caption).length();
        header.style(indent, caption.endsWith(" ") ? nameStart - 1 : nameStart, cause);
        int nameEnd = text.append(name).length();
        boolean hasColon = !name.isEmpty() && !message.isEmpty();
        if (hasColon) {
            boolean below = width != ScreenLayout.UNWRAPPED
                    && startsBelow(message, width - Cells.width(text) - ": ".length(), width - indent - STEP);
            text.append(':').append(below ? System.lineSeparator() : " ");
        }
        styleName(header, nameStart, nameEnd, hasColon, isRoot);
        int messageStart = text.length();
        messages.exceptionMessage(header, messageStart, text.append(message).length(), caller.scanner());
        header.append(thrown.closing(), cause);
        RangeList ranges = header.ranges();
        for (int i = 0; i < ranges.size() && !isRoot; i++) {
            ranges.set(i, ranges.start(i), ranges.end(i), ranges.style(i).without(Modifier.BOLD));
        }
        Canvas merged = Label.canvasOf(StyledTexts.of(header));
        out.addIndentation(merged, indent);
        new MessageBlock(indent + STEP, width)
                .write(new LineSource(merged, -1, caller.scanner()), indent, merged.length(), out);
        out.endRow();
    }

    /** Colour codes in a trace are dropped. */
    private static String cleaned(String logged, LoggedText cleaning) {
        return RoleLook.cleaned(StyledText.of(logged), cleaning).toString();
    }

    /**
     * Eclipse links a name only if no colour code touches it, so one style runs from the space before it to its colon.
     * An underline or a background would show on that space, and stays on the name.
     */
    private void styleName(Canvas header, int start, int end, boolean hasColon, boolean isRoot) {
        Style style = isRoot ? root.over(type) : type;
        if (start < end && !PackedStyles.showsOnSpaces(style) && header.text().charAt(start - 1) == ' ') {
            header.style(start - 1, hasColon ? end + 1 : end, style);
        } else {
            header.style(start, end, type);
            header.style(
                    Math.max(start, header.text().lastIndexOf('.', start, end) + 1), end, isRoot ? root : Style.NONE);
        }
    }

    /** A message that takes a second row anyway is easier to read on its own, and a caret's line must start under it. */
    private static boolean startsBelow(String message, int cellsBeside, int cellsBelow) {
        int feed = message.indexOf('\n');
        int cells = Cells.width(message, 0, feed < 0 ? message.length() : feed);
        if (feed > 0 && message.indexOf('^', feed) > 0) {
            TextBuffer text = new TextBuffer().append(message);
            Lines first = new Lines(text, 0, text.length());
            if (first.next() && LineShapes.caretUnder(text, first, text.length()) >= 0) {
                return true;
            }
        }
        return cells > Math.max(0, cellsBeside) && cells <= cellsBelow;
    }
}
