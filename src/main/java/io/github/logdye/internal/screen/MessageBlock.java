package io.github.logdye.internal.screen;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.internal.text.TextBuffer;

/**
 * Lays out the lines of a message. They continue at one margin, under the first word where they fit there, and lines
 * with a shape keep it.
 */
final class MessageBlock {
    /** Events start at the edge, and nothing else does. */
    static final int LEAST_INDENT = 2;

    static final int SMALL_INDENT = 4;

    private static final int UNLIMITED = Integer.MAX_VALUE / 2;
    /** Indenting millions of short lines would take many times the memory of the text. */
    private static final int LONGEST_INDENTED = 1 << 18;

    private static final int TAB_STOP = 8;

    private final int hang;
    private final int width;

    /** The hang is the margin that is preferred. The width may be {@link ScreenLayout#UNWRAPPED}. */
    MessageBlock(int hang, int width) {
        this.hang = hang;
        this.width = width == ScreenLayout.UNWRAPPED ? UNLIMITED : width;
    }

    /** Writes a part of a text from where the writer stands. The last row stays open. */
    void write(LineSource source, int start, int end, RowWriter out) {
        TextBuffer text = source.text();
        if (width != UNLIMITED && text.indexOf('\t', start, end) >= 0) {
            Canvas spaced = withoutTabs(source.canvas(), start, end);
            int contextStart = source.contextStart() < 0 ? -1 : spaced.length() - (end - source.contextStart());
            write(new LineSource(spaced, contextStart, source.scanner()), 0, spaced.length(), out);
            return;
        }
        if (text.indexOf('\n', start, end) < 0) {
            int cells = Cells.width(text, start, end);
            if (out.column() + cells <= width || start == end) {
                out.add(source.canvas(), start, end, cells);
                return;
            }
            if (!LineShapes.isBorder(text.charAt(end - 1))) {
                LineBreaks breaks = LineBreaks.from(source, start, end);
                boolean firstStays =
                        breaks.count() == 0 || !out.hasText() || out.column() + breaks.cells(0, 0) <= width;
                int margin = marginFor(breaks.widestWord(firstStays ? 1 : 0, width - LEAST_INDENT));
                new LineFiller(source, margin, width, out).write(breaks, end);
                return;
            }
        }
        writeLines(source, start, end, out);
    }

    private void writeLines(LineSource source, int start, int end, RowWriter out) {
        TextBuffer text = source.text();
        Lines line = new Lines(text, start, end);
        line.next();
        // A first line that starts left of the further rows has other fields in it, whose padding makes no shape.
        boolean startsWithShape =
                out.column() >= hang && (LineShapes.isTableRow(text, line) || hasCaret(text, line, end));
        int margin = end - start > LONGEST_INDENTED ? LEAST_INDENT : marginOfLines(source, start, end, startsWithShape);
        if (startsWithShape && (margin < hang || (margin < out.column() && hasCaret(text, line, end)))) {
            out.continueAt(margin);
            writeLine(source, line, end, margin, out);
        } else if (startsWithShape) {
            writeLine(source, line, end, margin, out);
        } else {
            new LineFiller(source, margin, width, out).write(line.start(), line.end());
        }
        while (line.end() < end) {
            out.endRow(line.lineEnd());
            line.next();
            if (line.start() < line.end()) {
                out.addSpaces(margin);
                writeLine(source, line, end, margin, out);
            }
        }
    }

    /** A line that is too wide takes a caret's line along, and leaves {@code line} on that. */
    private void writeLine(LineSource source, Lines line, int end, int margin, RowWriter out) {
        TextBuffer text = source.text();
        int cells = line.width();
        // A table that no margin can fit is left to the terminal, which mends it once the window is wider.
        if (out.column() + cells <= width
                || (LineShapes.isBordered(text, line) && !LineShapes.namesLevel(text, line.start(), line.end()))) {
            out.add(source.canvas(), line.start(), line.end(), cells);
            return;
        }
        LineFiller filler = new LineFiller(source, margin + line.indentation(), width, out);
        int start = line.start();
        int lineEnd = line.end();
        int caret = LineShapes.caretUnder(text, line, end);
        if (caret >= 0) {
            line.next();
            filler.pointAt(Cells.headEnd(text, start, lineEnd, caret - line.start()), caret, line.end());
        }
        filler.write(start, lineEnd);
    }

    private boolean hasCaret(TextBuffer text, Lines line, int end) {
        return width != UNLIMITED && LineShapes.caretUnder(text, line, end) >= 0;
    }

    /** The lines move left together, so that they stay aligned with each other. */
    private int marginOfLines(LineSource source, int start, int end, boolean startsWithShape) {
        TextBuffer text = source.text();
        Lines line = new Lines(text, start, end);
        boolean startsBelow = Lines.endOf(text, start, end) == start;
        int widest = 0;
        int widestWhole = 0;
        for (boolean isFirst = true; width != UNLIMITED && line.next(); isFirst = false) {
            int cells = line.width();
            widest = Math.max(widest, cells);
            boolean isShaped = isFirst
                    ? startsWithShape && (line.end() < end || LineShapes.isBordered(text, line))
                    : line.indentation() > 0 || LineShapes.isTableRow(text, line) || hasCaret(text, line, end);
            if (isShaped) {
                widestWhole = Math.max(widestWhole, cells);
            } else if (hang + cells > width) {
                LineBreaks breaks = LineBreaks.from(source, line.start(), line.end());
                widestWhole = Math.max(widestWhole, breaks.widestWord(0, width - LEAST_INDENT));
            }
        }
        int margin = marginFor(widestWhole);
        return startsBelow && hang + widest > width ? Math.min(margin, SMALL_INDENT) : margin;
    }

    private int marginFor(int cells) {
        if (hang + cells <= width) {
            return hang;
        }
        int small = Math.min(hang, SMALL_INDENT);
        return small + cells <= width ? small : LEAST_INDENT;
    }

    /** The terminal's tab stops would not move with the indentation. */
    private static Canvas withoutTabs(Canvas canvas, int start, int end) {
        TextBuffer text = canvas.text();
        Canvas spaced = new Canvas();
        int from = start;
        for (Lines line = new Lines(text, start, end); line.next(); ) {
            int cells = 0;
            int measured = line.start();
            boolean indenting = true;
            for (int tab = text.indexOf('\t', measured, line.end());
                    tab >= 0;
                    tab = text.indexOf('\t', measured, line.end())) {
                indenting &= tab == measured;
                cells += Cells.width(text, measured, tab);
                int spaces = indenting ? SMALL_INDENT : TAB_STOP - cells % TAB_STOP;
                spaced.appendPart(canvas, from, tab);
                spaced.text().appendSpaces(spaces);
                cells += spaces;
                measured = tab + 1;
                from = measured;
            }
        }
        spaced.appendPart(canvas, from, end);
        return spaced;
    }
}
