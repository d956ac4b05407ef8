package io.github.logdye.screen.fold;

import io.github.logdye.highlight.internal.message.TraceLine;
import io.github.logdye.screen.fold.TraceRow.FrameCount;
import io.github.logdye.screen.fold.TraceRow.OtherRow;
import io.github.logdye.screen.fold.TraceRow.StackFrame;
import io.github.logdye.text.internal.TextBuffer;
import io.github.logdye.text.internal.layout.Lines;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One exception of a stack trace, as read from its text. Each part of the header may be empty.
 *
 * @param depth 0, or how deep it is among suppressed exceptions
 * @param caption "Caused by: " or the like
 * @param message with all its lines
 * @param closing the bracket that ends a circular reference
 */
public record TracedException(
        int depth, String caption, String type, String message, String closing, List<TraceRow> rows) {

    /** Reads the exceptions of a trace in the order of the text. Only blank lines are left out. */
    public static List<TracedException> parse(String trace) {
        TextBuffer text = new TextBuffer().append(trace);
        List<TracedException> exceptions = new ArrayList<>();
        TraceLine header = null;
        int depth = 0;
        int messageEnd = 0;
        List<TraceRow> rows = new ArrayList<>();
        for (Lines lines = new Lines(text, 0, text.length()); lines.next(); ) {
            TraceLine line = TraceLine.of(text, lines.start(), lines.end());
            TraceRow row = rowOf(text, line, lines);
            boolean isFirst = header == null && rows.isEmpty();
            if (row instanceof OtherRow other && other.text().isEmpty()) {
                continue;
            }
            if (line.hasCaption() || (isFirst && row instanceof OtherRow)) {
                if (!isFirst) {
                    exceptions.add(of(text, depth, header, messageEnd, rows));
                }
                header = TraceLine.header(text, lines.start(), lines.end());
                depth = isFirst ? 0 : tabsAt(text, lines.start(), header.start());
                messageEnd = header.detailEnd();
                rows = new ArrayList<>();
            } else if (row instanceof OtherRow && rows.isEmpty()) {
                messageEnd = lines.end();
            } else {
                rows.add(row);
            }
        }
        if (header != null || !rows.isEmpty()) {
            exceptions.add(of(text, depth, header, messageEnd, rows));
        }
        return exceptions;
    }

    private static TracedException of(
            TextBuffer text, int depth, @Nullable TraceLine header, int messageEnd, List<TraceRow> rows) {
        if (header == null) {
            return new TracedException(depth, "", "", "", "", rows);
        }
        return new TracedException(
                depth,
                text.substring(header.start(), header.nameStart()),
                text.substring(header.nameStart(), header.nameEnd()),
                text.substring(header.detailStart(), messageEnd),
                text.substring(Math.min(messageEnd, header.end()), header.end()),
                rows);
    }

    private static TraceRow rowOf(TextBuffer text, TraceLine line, Lines lines) {
        if (line.kind() == TraceLine.Shape.NOTE) {
            return new FrameCount(text.substring(line.start(), line.end()));
        }
        if (line.kind() != TraceLine.Shape.FRAME) {
            return new OtherRow(text.substring(lines.start(), lines.end()).strip());
        }
        String rest = text.substring(line.detailEnd() + 1, line.end());
        // Anything but a jar, such as a count of skipped frames, stays with the frame.
        boolean isJar = rest.endsWith("]") && rest.lastIndexOf(' ') == 0 && rest.indexOf(':') > 0;
        return new StackFrame(
                text.substring(line.start(), isJar ? line.detailEnd() + 1 : line.end()),
                text.substring(line.nameStart(), line.nameEnd()),
                text.substring(line.detailStart(), line.detailEnd()),
                isJar ? rest : "");
    }

    private static int tabsAt(TextBuffer text, int start, int end) {
        int tabs = 0;
        for (int i = start; i < end; i++) {
            tabs += text.charAt(i) == '\t' ? 1 : 0;
        }
        return tabs;
    }

    /** Returns the place of the root cause: the first in a trace that has it first, and otherwise the last cause. */
    public static int rootOf(List<TracedException> trace) {
        int root = 0;
        for (int i = 1; i < trace.size(); i++) {
            TracedException exception = trace.get(i);
            if (exception.depth == 0 && exception.caption.equals(TraceLine.CAUSED_BY)) {
                root = i;
            }
        }
        return root;
    }

    TracedException with(String newMessage, List<TraceRow> newRows) {
        return new TracedException(depth, caption, type, newMessage, closing, newRows);
    }
}
