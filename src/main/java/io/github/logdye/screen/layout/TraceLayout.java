package io.github.logdye.screen.layout;

import io.github.logdye.Theme;
import io.github.logdye.highlight.internal.TokenScanner;
import io.github.logdye.highlight.internal.message.MessageStyler;
import io.github.logdye.highlight.internal.message.TraceLine;
import io.github.logdye.highlight.internal.message.TraceStyler;
import io.github.logdye.owner.Ownership;
import io.github.logdye.screen.fold.TraceFolder;
import io.github.logdye.screen.fold.TraceRow;
import io.github.logdye.screen.fold.TraceRow.FrameCount;
import io.github.logdye.screen.fold.TraceRow.OtherRow;
import io.github.logdye.screen.fold.TraceRow.SourceRow;
import io.github.logdye.screen.fold.TraceRow.StackFrame;
import io.github.logdye.screen.fold.TracedException;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.Cells;
import io.github.logdye.text.internal.RangeList;
import io.github.logdye.text.internal.Rewrite;
import io.github.logdye.text.internal.TextBuffer;
import io.github.logdye.text.internal.layout.Truncation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays a stack trace out under its event. Thread-safe. */
final class TraceLayout {
    private static final int STEP = 2;
    private static final int DEEPEST_INDENTED = 8;
    private static final int LINE_NUMBER_CELLS = 5;

    private final @Nullable TraceFolder folder;
    private final TraceStyler styler;
    private final MessageStyler messages;
    private final Glyphs glyphs;
    private final Style root;
    private final Style quiet;
    private final Style code;

    TraceLayout(Theme theme, Ownership ownership, MessageStyler messages, Glyphs glyphs, TraceForm form) {
        folder = form == TraceForm.FULL
                ? null
                : new TraceFolder(ownership, form == TraceForm.FOLDED_WITH_SOURCE, glyphs.ellipsis());
        styler = new TraceStyler(theme, ownership);
        this.messages = messages;
        this.glyphs = glyphs;
        root = theme.dye("exception.root").style();
        quiet = theme.dye("frame.library").style();
        code = theme.dye("frame.code").style();
    }

    void append(String text, int width, Canvas canvas, TokenScanner scanner) {
        List<TracedException> trace = TracedException.parse(text);
        if (folder != null) {
            trace = folder.fold(trace);
        }
        int rootCause = TracedException.rootOf(trace);
        for (int i = 0; i < trace.size(); i++) {
            TracedException exception = trace.get(i);
            int indent = STEP + STEP * Math.min(exception.depth(), Math.min(DEEPEST_INDENTED, width / 16));
            appendHeader(exception, i == rootCause, indent, width, canvas, scanner);
            for (TraceRow row : exception.rows()) {
                appendRow(row, indent + STEP, width, canvas);
            }
        }
    }

    private void appendHeader(
            TracedException exception, boolean isRoot, int indent, int width, Canvas canvas, TokenScanner scanner) {
        TextBuffer text = canvas.text();
        if (exception.caption().isEmpty()
                && exception.type().isEmpty()
                && exception.message().isEmpty()) {
            return;
        }
        int firstRange = canvas.ranges().size();
        int start = text.appendSpaces(indent).length();
        int typeStart = text.append(exception.caption()).length();
        int typeEnd = text.append(exception.type()).length();
        if (typeStart < typeEnd && !exception.message().isEmpty()) {
            int column = indent + Cells.width(text, start, typeEnd) + ": ".length();
            boolean below = fitsOnlyBelow(exception.message(), width - column, width - indent - STEP);
            text.append(':').append(below ? System.lineSeparator() : " ");
        }
        int messageStart = text.length();
        int messageEnd = text.append(exception.message()).length();
        int end = text.append(exception.closing()).length();
        styler.style(
                canvas,
                new TraceLine(TraceLine.Shape.HEADER, start, typeStart, typeEnd, messageStart, messageEnd, end));
        messages.exceptionMessage(canvas, messageStart, messageEnd, scanner);
        if (isRoot) {
            canvas.style(Math.max(typeStart, text.lastIndexOf('.', typeStart, typeEnd) + 1), typeEnd, root);
        } else {
            removeBold(canvas.ranges(), firstRange);
        }
        new MessageBlock(indent, indent + STEP, width).layOut(canvas, start, firstRange);
        text.append(System.lineSeparator());
    }

    /** A message that takes a second row anyway is easier to read if it has that row to itself. */
    private static boolean fitsOnlyBelow(String message, int cellsBeside, int cellsBelow) {
        int feed = message.indexOf('\n');
        int cells = Cells.width(message, 0, feed < 0 ? message.length() : feed);
        return cells > Math.max(0, cellsBeside) && cells <= cellsBelow;
    }

    /** Leaves the root cause as the one bold header. */
    private static void removeBold(RangeList ranges, int firstRange) {
        for (int i = firstRange; i < ranges.size(); i++) {
            ranges.set(i, ranges.start(i), ranges.end(i), ranges.style(i).without(Modifier.BOLD));
        }
    }

    private void appendRow(TraceRow row, int indent, int width, Canvas canvas) {
        TextBuffer text = canvas.text();
        int firstRange = canvas.ranges().size();
        int start = text.appendSpaces(indent).length();
        int wrapped = start;
        if (row instanceof StackFrame frame) {
            text.append(frame.text()).append(frame.jar());
            styler.style(canvas, TraceLine.of(text, start - indent, text.length()));
            // An IDE links a frame only while it is on one line.
            wrapped = isOneWord(frame) ? start + frame.text().length() - 1 : start;
        } else if (row instanceof FrameCount count) {
            canvas.append(count.text(), quiet);
        } else if (row instanceof OtherRow other) {
            text.append(other.text());
        } else if (row instanceof SourceRow source) {
            appendCode(source, width - indent, canvas);
            wrapped = text.length();
        }
        int column = indent + Cells.width(text, start, wrapped);
        new MessageBlock(column, indent + STEP, width).layOut(canvas, wrapped, firstRange);
        text.append(System.lineSeparator());
    }

    private static boolean isOneWord(StackFrame frame) {
        String text = frame.text();
        boolean placeHasSpace =
                frame.place().equals("Native Method") || frame.place().equals("Unknown Source");
        int end = placeHasSpace ? text.lastIndexOf('(') : text.length();
        for (int i = "at ".length(); i < end; i++) {
            if (Character.isSpaceChar(text.charAt(i)) || text.charAt(i) == '\t') {
                return false;
            }
        }
        return text.endsWith(")");
    }

    private void appendCode(SourceRow source, int cells, Canvas canvas) {
        TextBuffer text = canvas.text();
        int firstRange = canvas.ranges().size();
        int start = text.length();
        String number = Integer.toString(source.lineNumber());
        text.appendSpaces(Math.max(0, LINE_NUMBER_CELLS - number.length()));
        canvas.append(number + " " + glyphs.bar(), quiet);
        text.append(' ');
        canvas.append(source.text(), code);
        Rewrite rewrite = canvas.rewrite(start, firstRange);
        Truncation.cut(text, start, text.length(), cells, glyphs.ellipsis(), rewrite);
        rewrite.finish();
    }
}
