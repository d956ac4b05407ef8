package io.github.logdye.internal.screen;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.Span;
import io.github.logdye.internal.trace.Trace;
import io.github.logdye.internal.trace.TracePart;
import io.github.logdye.internal.trace.TraceWriter;
import io.github.logdye.internal.trace.WrittenLine;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.List;

/** Indents and wraps the written lines of a trace. Thread-safe. */
record TraceLayout(TraceWriter writer, ShortNames names) {
    private static final int STEP = 2;
    private static final int DEEPEST_INDENTED = 8;

    /** Returns the lines with their indentation, each in as many rows as it needs. */
    List<WrittenLine> lines(Trace trace, int width, boolean shortensFrames) {
        int deepest = width == ScreenLayout.UNWRAPPED ? DEEPEST_INDENTED : Math.min(DEEPEST_INDENTED, width / 16);
        List<WrittenLine> lines = new ArrayList<>();
        int headerIndent = STEP;
        for (WrittenLine line : writer.lines(trace)) {
            boolean isHeader = line.kind() == TracePart.HEADER;
            headerIndent = isHeader ? STEP + STEP * Math.min(line.tabs(), deepest) : headerIndent;
            int indent = isHeader ? headerIndent : headerIndent + STEP;
            StyledText text =
                    width == ScreenLayout.UNWRAPPED ? line.text() : fitted(line, width - indent, shortensFrames);
            int end = text.toString().stripTrailing().length();
            if (end > 0) {
                RowWriter out = new RowWriter();
                out.addSpaces(indent - 1);
                out.add(StyledText.of(" ", isHeader ? styleOfName(line) : Style.NONE));
                StyledText trimmed = end < text.toString().length() ? Canvas.part(text, 0, end) : text;
                MessageBlock.write(trimmed, 0, indent + STEP, width, out);
                StyledText rows = out.finish();
                lines.add(new WrittenLine(
                        line.kind(),
                        0,
                        rows,
                        Math.min(indent + line.messageStart(), rows.toString().length())));
            }
        }
        return lines;
    }

    private StyledText fitted(WrittenLine line, int room, boolean shortensFrames) {
        return switch (line.kind()) {
            case HEADER -> header(line, room);
            case FRAME -> shortensFrames ? names.frame(line.text(), room) : line.text();
            case SOURCE -> line.text().truncate(room, names.ellipsis());
            case NOTE, OTHER -> line.text();
        };
    }

    /** Eclipse links a name only if no colour code touches it, so the space before it takes its style. */
    private static Style styleOfName(WrittenLine header) {
        List<StyledText.Range> ranges = header.text().ranges();
        boolean startsStyled =
                header.messageStart() > 0 && !ranges.isEmpty() && ranges.get(0).start() == 0;
        return startsStyled && !Span.showsOnSpaces(ranges.get(0).style())
                ? ranges.get(0).style()
                : Style.NONE;
    }

    /** A message that takes a second row anyway is easier to read on its own, and a caret's line must start under it. */
    private static StyledText header(WrittenLine header, int room) {
        String text = header.text().toString();
        int start = header.messageStart();
        if (!text.startsWith(": ", start - 2)) {
            return header.text();
        }
        Lines message = new Lines(text, start, text.length());
        message.next();
        int cells = message.width();
        boolean startsBelow = LineShapes.caretUnder(text, message, text.length()) >= 0
                || (cells > Math.max(0, room - Cells.width(text, 0, start)) && cells <= room - STEP);
        return startsBelow
                ? StyledText.edited(header.text().edit().replace(start - 1, start, System.lineSeparator()))
                : header.text();
    }
}
