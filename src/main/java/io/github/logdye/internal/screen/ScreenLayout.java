package io.github.logdye.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.TextBuffer;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.text.StyledText;
import java.nio.charset.Charset;
import java.util.List;

/**
 * Lays events out for a screen: time, level, logger and tag in columns, the message wrapped in a straight column after
 * them, and the trace below. An event's rows depend on the width and on that event alone. Thread-safe.
 */
public final class ScreenLayout {
    /** The width for output that is to be searched: nothing is wrapped or shortened, and there are no tags or labels. */
    public static final int UNWRAPPED = 0;

    private static final int NARROWEST_MESSAGE = 24;
    private static final int ROOM_FOR_COLUMNS = 100;
    private static final int ROOM_FOR_TRACE = 512;

    final HeadLabels head;
    final ContextLabels context;
    private final TraceLayout traces;

    /**
     * Takes the theme as its output format sees it.
     *
     * @param messages styles the messages of exceptions
     * @param charset the output's, which may lack the layout's symbols
     * @param depth decides how tags are told apart
     * @param cleaning for values and the messages of exceptions. It must not indent: the layout does.
     */
    public ScreenLayout(
            Theme theme,
            Ownership ownership,
            MessageStyler messages,
            Charset charset,
            ColorDepth depth,
            LoggedText cleaning) {
        Glyphs glyphs = Glyphs.in(charset);
        Symbols symbols = new Symbols(charset);
        head = new HeadLabels(theme, symbols, cleaning.escapes(), new ShortNames(glyphs.ellipsis()));
        context = new ContextLabels(theme, symbols, depth, cleaning);
        traces = new TraceLayout(theme, ownership, messages, glyphs, cleaning, head);
    }

    /** Returns what stands for left-out text in a charset. */
    public static String ellipsisIn(Charset charset) {
        return Glyphs.in(charset).ellipsis();
    }

    /** Returns the rows of an event and of its trace, which is shown as it is given, folded or not. */
    public Rows rows(ScreenEvent event, int width, LayoutCaller caller) {
        RowWriter out = new RowWriter(event.message().toString().length() + ROOM_FOR_COLUMNS);
        if (width == UNWRAPPED) {
            writeUnwrapped(event, caller, out);
        } else {
            writeFitted(event, width, caller, out);
        }
        out.endRow();
        traces.write(event.trace(), width, caller, out);
        return out.finish();
    }

    public Rows traceRows(Trace trace, int width, LayoutCaller caller) {
        RowWriter out = new RowWriter(ROOM_FOR_TRACE);
        traces.write(trace, width, caller, out);
        return out.finish();
    }

    /**
     * Wraps cleaned text that has fields of its own, from the line that its message starts on. Rows continue under the
     * message, unless that starts too far right. The line ends that close the text stay as they are, or absent.
     */
    public static Rows wrap(StyledText text, int messageStart, int width, LayoutCaller caller) {
        Canvas canvas = Label.canvasOf(text);
        String plain = text.toString();
        int end = plain.length();
        while (end > 0 && (plain.charAt(end - 1) == '\n' || plain.charAt(end - 1) == '\r')) {
            end--;
        }
        int message = Math.min(messageStart, end);
        int lineStart = plain.lastIndexOf('\n', message - 1) + 1;
        int column = Cells.width(plain, lineStart, message);
        int hang = column < MessageBlock.LEAST_INDENT || column > width / 2 ? MessageBlock.SMALL_INDENT : column;
        RowWriter out = new RowWriter(plain.length());
        copyLines(canvas, 0, lineStart, out);
        new MessageBlock(hang, width).write(new LineSource(canvas, -1, caller.scanner()), lineStart, end, out);
        copyLines(canvas, end, plain.length(), out);
        return out.finish();
    }

    private static void copyLines(Canvas text, int start, int end, RowWriter out) {
        for (Lines line = new Lines(text.text(), start, end); line.next(); ) {
            out.add(text, line.start(), line.end());
            if (line.end() < end) {
                out.endRow(line.lineEnd());
            }
        }
    }

    private void writeFitted(ScreenEvent event, int width, LayoutCaller caller, RowWriter out) {
        Columns columns = head.columnsAt(width);
        head.addTime(event.head().time(), width, caller, out);
        out.padTo(columns.level());
        // A date format of the user's own moves every column alike.
        int shift = out.column() - columns.level();
        head.addNames(event.head(), columns, event.request() != null, caller, out);
        Label thread = head.thread(event.head().thread(), true, caller);
        if (thread.cells() > 0 && thread.cells() < columns.threadCells()) {
            out.padTo(shift + columns.thread());
            out.add(thread);
            thread = Label.NONE;
        }
        if (event.request() != null) {
            out.padTo(shift + columns.tag());
            ContextLabels.Tag tag = context.tagOf(event.request(), caller);
            out.add(tag.text(), tag.style());
        }
        out.padTo(shift + columns.message());

        int hang = width - out.column() < NARROWEST_MESSAGE ? MessageBlock.SMALL_INDENT : out.column();
        LineSource body = body(event, true, caller);
        new MessageBlock(hang, width).write(body, 0, body.text().length(), out);
        // At the right edge the threads form a column of their own. One that has no room there is not worth a row.
        if (thread.cells() > 0 && out.column() + thread.cells() < width) {
            out.padTo(width - thread.cells());
            out.add(thread);
        }
    }

    private void writeUnwrapped(ScreenEvent event, LayoutCaller caller, RowWriter out) {
        head.addTime(event.head().time(), UNWRAPPED, caller, out);
        out.addSpaces(out.column() > 0 ? 1 : 0);
        Label level = head.level(event.head(), caller);
        out.add(level);
        int gap = Math.max(1, head.levelCells() + 1 - level.cells());
        for (Label name : List.of(
                head.thread(event.head().thread(), false, caller),
                head.logger(event.head(), HeadLabels.WHOLE, caller))) {
            if (name.text().length() > 0) {
                out.addSpaces(gap);
                out.add(name);
                gap = 1;
            }
        }
        LineSource body = body(event, false, caller);
        out.addSpaces(body.text().length() > 0 ? gap : 0);
        new MessageBlock(MessageBlock.SMALL_INDENT, UNWRAPPED)
                .write(body, 0, body.text().length(), out);
    }

    /** Returns the labels of the markers, the message and the context. */
    private LineSource body(ScreenEvent event, boolean isFitted, LayoutCaller caller) {
        Canvas body = new Canvas();
        if (isFitted) {
            context.appendMarkers(event.markers(), caller, body);
        }
        body.append(event.message());
        TextBuffer text = body.text();
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) <= ' ' && Character.isWhitespace(text.charAt(end - 1))) {
            end--;
        }
        if (end < text.length()) {
            body.cut(end, 0);
        }
        String gap = LineShapes.endsWithShape(text, isFitted) ? System.lineSeparator() : end > 0 ? " " : "";
        context.appendAll(event, gap, isFitted, caller, body);
        return new LineSource(body, end, caller.scanner());
    }
}
