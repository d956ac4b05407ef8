package io.github.logdye.internal.screen;

import io.github.logdye.Theme;
import io.github.logdye.internal.find.MessageStyler;
import io.github.logdye.internal.find.TraceStyler;
import io.github.logdye.internal.owner.Ownership;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.trace.Thrown;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TraceEntry;
import io.github.logdye.internal.trace.TraceEntry.Frame;
import io.github.logdye.internal.trace.TraceEntry.OtherLine;
import io.github.logdye.internal.trace.TraceEntry.SameFrames;
import io.github.logdye.internal.trace.TraceEntry.SourceCode;
import io.github.logdye.style.Style;

/** Lays a trace out under its event. Thread-safe. */
final class TraceLayout {
    private static final int STEP = 2;
    private static final int DEEPEST_INDENTED = 8;
    private static final int LINE_NUMBER_CELLS = 5;

    private final HeaderLayout headers;
    private final TraceStyler styler;
    private final Glyphs glyphs;
    private final FoldWords words;
    private final LoggedText onOneLine;
    private final HeadLabels times;
    private final Style quiet;
    private final Style code;

    TraceLayout(
            Theme theme,
            Ownership ownership,
            MessageStyler messages,
            Glyphs glyphs,
            LoggedText cleaning,
            HeadLabels times) {
        this.glyphs = glyphs;
        this.times = times;
        headers = new HeaderLayout(theme, messages, cleaning);
        styler = new TraceStyler(theme, ownership);
        words = new FoldWords(glyphs.ellipsis());
        onOneLine = new LoggedText(Newlines.ESCAPE, cleaning.escapes());
        quiet = theme.dye("frame.library").style();
        code = theme.dye("frame.code").style();
    }

    void write(Trace trace, int width, LayoutCaller caller, RowWriter out) {
        if (!trace.isEmpty()) {
            write(trace, 0, width, caller, out);
        }
    }

    private void write(Trace trace, int depth, int width, LayoutCaller caller, RowWriter out) {
        int deepest = width == ScreenLayout.UNWRAPPED ? DEEPEST_INDENTED : Math.min(DEEPEST_INDENTED, width / 16);
        int indent = STEP + STEP * Math.min(depth, deepest);
        Canvas row = new Canvas();
        int root = depth == 0 ? trace.root() : -1;
        for (int i = 0; i < trace.chain().size(); i++) {
            Thrown thrown = trace.chain().get(i);
            headers.write(thrown, i == root, indent, width, caller, out);
            for (TraceEntry entry : thrown.entries()) {
                out.addSpaces(indent + STEP);
                writeEntry(entry, row, width, caller, out);
                out.endRow();
            }
            for (Trace suppressed : thrown.suppressed()) {
                write(suppressed, depth + 1, width, caller, out);
            }
        }
    }

    private void writeEntry(TraceEntry entry, Canvas row, int width, LayoutCaller caller, RowWriter out) {
        if (entry instanceof SourceCode source) {
            writeCode(source, width, out);
            return;
        }
        row.clear();
        if (entry instanceof Frame frame) {
            appendCleaned(frame.text().concat(frame.jar()), row);
            styler.styleFrame(row, frame.className(), frame.place(), frame.jar().length());
        } else if (entry instanceof OtherLine other) {
            appendCleaned(other.text(), row);
        } else if (entry instanceof SameFrames same) {
            row.append(words.sameFrames(times.timeText(same.time(), width, caller), same.count()), quiet);
        } else {
            appendCleaned(words.of(entry, width != ScreenLayout.UNWRAPPED), row);
            row.style(0, row.length(), quiet);
        }
        new MessageBlock(out.column() + STEP, width)
                .write(new LineSource(row, -1, caller.scanner()), 0, row.length(), out);
    }

    /** Colour codes in a trace are dropped. */
    private void appendCleaned(String logged, Canvas row) {
        row.append(logged);
        onOneLine.clean(row, 0, 0);
        row.ranges().truncate(0);
    }

    private void writeCode(SourceCode source, int width, RowWriter out) {
        int indent = out.column();
        for (int i = 0; i < source.lines().size(); i++) {
            if (i > 0) {
                out.continueAt(indent);
            }
            String number = Integer.toString(source.lineNumber() + i);
            out.addSpaces(LINE_NUMBER_CELLS - number.length());
            out.add(number + " " + glyphs.bar(), quiet);
            out.addSpaces(1);
            String line = source.lines().get(i);
            int room = width - out.column();
            if (width != ScreenLayout.UNWRAPPED && Cells.width(line) > room) {
                int kept = Cells.headEnd(
                        line, 0, line.length(), room - glyphs.ellipsis().length());
                line = line.substring(0, kept).concat(glyphs.ellipsis());
            }
            out.add(line, code);
        }
    }
}
