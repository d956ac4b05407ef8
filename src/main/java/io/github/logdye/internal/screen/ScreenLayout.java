package io.github.logdye.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.internal.find.EventDyes;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.find.RequestStyler;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.styled.LoggedText.Newlines;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.theme.Symbols;
import io.github.logdye.internal.theme.ThemeRoles;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceWriter;
import io.github.logdye.internal.trace.WrittenLine;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;

/**
 * Lays events out for a screen: time, level, logger and tag in columns, the message wrapped in a straight column after
 * them, and the trace below. An event's rows depend on the width and on that event alone. Thread-safe.
 */
public final class ScreenLayout {
    /** The width for output that is to be searched: nothing is wrapped or shortened, and there are no tags or labels. */
    public static final int UNWRAPPED = 0;

    private static final int NARROWEST_MESSAGE = 24;
    private static final int NARROWEST_CUT_LOGGER = 3;

    final String ellipsis;

    /** Tells the screen's own words from logged text. */
    final Style quiet;

    private final HeadLabels head;
    private final ContextLabels context;
    private final TraceLayout traces;

    /**
     * Takes the theme as its output format sees it.
     *
     * @param messages styles the messages of exceptions, and structures among the key-values
     * @param roles the theme's, on this output
     * @param depth decides how tags are told apart
     * @param cleaning for values and traces. It must not indent: the layout does.
     */
    public ScreenLayout(
            Theme theme,
            Ownership ownership,
            MessageStyler messages,
            Symbols symbols,
            ColorDepth depth,
            LoggedText cleaning,
            ThemeRoles roles) {
        ellipsis = symbols.ellipsis();
        quiet = theme.dye("punctuation").style();
        ShortNames names = new ShortNames(ellipsis);

        head = new HeadLabels(roles, new EventDyes(theme), cleaning.with(Newlines.ESCAPE), names);
        context = new ContextLabels(roles, messages, new RequestStyler(theme, depth), cleaning);
        traces = new TraceLayout(
                new TraceWriter(theme, ownership, cleaning, message -> {
                    Canvas canvas = new Canvas().append(message);
                    messages.exceptionMessage(canvas, 0, canvas.length());
                    return canvas.toText();
                }),
                names);
    }

    /** Returns the rows of an event and of its trace, which is shown as it is given. Each has its line end. */
    public StyledText rows(ScreenEvent event, int width) {
        RowWriter out = new RowWriter();
        if (width == UNWRAPPED) {
            writeUnwrapped(event, out);
        } else {
            writeFitted(event, width, out);
        }
        out.endRow();
        if (!event.trace().isEmpty()) {
            out.add(traceRows(event.trace(), width, false), 0);
        }
        return out.finish();
    }

    /** Returns the lines of a trace, indented and wrapped, without their last line ends. */
    public List<WrittenLine> traceLines(Trace trace, int width) {
        return traces.lines(trace, width, false);
    }

    StyledText traceRows(Trace trace, int width, boolean shortensFrames) {
        Canvas rows = new Canvas();
        for (WrittenLine line : traces.lines(trace, width, shortensFrames)) {
            rows.append(line.text()).append(System.lineSeparator());
        }
        return rows.toText();
    }

    /** Returns an event's time as its column shows it. */
    String timeOf(ScreenEvent event, int width) {
        return head.timeText(event.head().time(), width);
    }

    /**
     * Wraps cleaned text that has fields of its own, from the line that its message starts on. Rows continue under the
     * message, unless that starts too far right. The line ends that close the text stay as they are, or absent.
     */
    public static StyledText wrap(StyledText text, int messageStart, int width) {
        String plain = text.toString();
        int end = plain.length();
        while (end > 0 && (plain.charAt(end - 1) == '\n' || plain.charAt(end - 1) == '\r')) {
            end--;
        }
        int message = Math.min(messageStart, end);
        int lineStart = plain.lastIndexOf('\n', message - 1) + 1;
        int column = Cells.width(plain, lineStart, message);
        int hang = column < MessageBlock.LEAST_INDENT || column > width / 2 ? MessageBlock.SMALL_INDENT : column;
        RowWriter out = new RowWriter();
        MessageBlock.write(Canvas.part(text, lineStart, end), 0, hang, width, out);
        return Canvas.join(Canvas.part(text, 0, lineStart), out.finish(), Canvas.part(text, end, plain.length()));
    }

    private void writeFitted(ScreenEvent event, int width, RowWriter out) {
        Columns columns = Columns.of(width, head.levelCells() + 1);
        out.add(head.time(event.head().time(), width));
        out.padTo(columns.level());
        // A date format of the user's own moves every column alike.
        int shift = out.column() - columns.level();
        out.add(head.level(event.head()));
        out.padTo(shift + columns.logger());
        int loggerCells = shift + columns.loggerEnd(event.request() != null) - 1 - out.column();
        out.add(head.logger(event.head(), Math.max(NARROWEST_CUT_LOGGER, loggerCells)));
        StyledText thread = head.thread(event.head().thread(), true);
        int threadCells = Cells.width(thread.toString());
        if (threadCells > 0 && threadCells < columns.threadCells()) {
            out.padTo(shift + columns.thread());
            out.add(thread);
            threadCells = 0;
        }
        if (event.request() != null) {
            out.padTo(shift + columns.tag());
            out.add(context.tagOf(event.request()));
        }
        out.padTo(shift + columns.message());
        int hang = width - out.column() < NARROWEST_MESSAGE ? MessageBlock.SMALL_INDENT : out.column();
        Body body = bodyOf(event, true);
        MessageBlock.write(body.text, body.contextChars, hang, width, out);
        // At the right edge the threads form a column of their own. One that has no room there is not worth a row.
        if (threadCells > 0 && out.column() + threadCells < width) {
            out.padTo(width - threadCells);
            out.add(thread);
        }
    }

    private void writeUnwrapped(ScreenEvent event, RowWriter out) {
        out.add(head.time(event.head().time(), UNWRAPPED));
        out.addSpaces(out.column() > 0 ? 1 : 0);
        int levelStart = out.column();
        out.add(head.level(event.head()));
        int gap = Math.max(1, levelStart + head.levelCells() + 1 - out.column());
        for (StyledText name :
                List.of(head.thread(event.head().thread(), false), head.logger(event.head(), HeadLabels.WHOLE))) {
            if (!name.toString().isEmpty()) {
                out.addSpaces(gap);
                out.add(name);
                gap = 1;
            }
        }
        Body body = bodyOf(event, false);
        out.addSpaces(body.text.toString().isEmpty() ? 0 : gap);
        MessageBlock.write(body.text, body.contextChars, MessageBlock.SMALL_INDENT, UNWRAPPED, out);
    }

    /** The labels of the markers, the message and the context. */
    private record Body(StyledText text, int contextChars) {}

    private Body bodyOf(ScreenEvent event, boolean isFitted) {
        String message = event.message().toString();
        int end = message.length();
        while (end > 0 && " \t\r\n".indexOf(message.charAt(end - 1)) >= 0) {
            end--;
        }
        if (end == message.length()
                && event.markers().isEmpty()
                && event.context().isEmpty()
                && event.request() == null) {
            return new Body(event.message(), 0);
        }
        Canvas body = new Canvas();
        if (isFitted) {
            context.appendMarkers(event.markers(), body);
        }
        body.append(end == message.length() ? event.message() : Canvas.part(event.message(), 0, end));
        int contextStart = body.length();
        String gap = LineShapes.endsWithShape(message, end) ? System.lineSeparator() : end > 0 ? " " : "";
        context.appendAll(event, gap, isFitted, body);
        return new Body(body.toText(), body.length() - contextStart);
    }
}
