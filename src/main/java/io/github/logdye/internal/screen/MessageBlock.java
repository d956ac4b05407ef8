package io.github.logdye.internal.screen;

import io.github.logdye.internal.screen.LineFiller.FilledLine;
import io.github.logdye.internal.screen.LineFiller.RowPart;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Edits;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.text.StyledText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lays out the lines of a message. They continue at one margin, under the first word where they fit there, and lines
 * with a shape keep it. Used once.
 */
final class MessageBlock {
    /** Events start at the edge, and nothing else does. */
    static final int LEAST_INDENT = 2;

    static final int SMALL_INDENT = 4;

    private static final int UNLIMITED = Integer.MAX_VALUE / 64;

    /** Indenting millions of short lines would take many times the memory of the text. */
    private static final int LONGEST_INDENTED = 1 << 18;

    private static final int TAB_STOP = 8;

    private final StyledText styled;
    private final String text;
    private final int contextStart;
    private final int hang;
    private final int width;
    private final RowWriter out;

    /** The lines that were filled to find the margin, by their starts. Mostly that margin is the hang, and they hold. */
    private final Map<Integer, FilledLine> filledAtHang = new HashMap<>();

    private MessageBlock(StyledText styled, int contextChars, int hang, int width, RowWriter out) {
        this.styled = styled;
        this.hang = hang;
        this.width = width;
        this.out = out;
        text = styled.toString();
        contextStart = text.length() - contextChars;
    }

    /**
     * Writes a text from where the writer stands. The last row stays open.
     *
     * @param contextChars how many at its end are not the message's, but follow it
     * @param hang the margin that is preferred
     * @param width may be {@link ScreenLayout#UNWRAPPED}
     */
    static void write(StyledText text, int contextChars, int hang, int width, RowWriter out) {
        boolean isFitted = width != ScreenLayout.UNWRAPPED;
        StyledText spaced = isFitted && text.toString().indexOf('\t') >= 0 ? withoutTabs(text) : text;
        int limit = isFitted ? width : UNLIMITED;
        int cells = spaced.toString().indexOf('\n') < 0 ? Cells.width(spaced.toString()) : UNLIMITED + 1;
        if (out.column() + cells <= limit) {
            out.add(spaced, cells);
        } else {
            new MessageBlock(spaced, contextChars, hang, limit, out).writeLines();
        }
    }

    private void writeLines() {
        Lines line = new Lines(text, 0, text.length());
        line.next();
        // A first line that starts left of the further rows has other fields in it, whose padding makes no shape.
        boolean startsWithShape = out.column() >= hang
                && (line.end() < text.length()
                        ? LineShapes.isTableRow(text, line) || hasCaret(line)
                        : LineShapes.isBordered(text, line));
        int margin =
                text.length() > LONGEST_INDENTED && line.end() < text.length() ? LEAST_INDENT : margin(startsWithShape);
        if (startsWithShape && (margin < hang || (margin < out.column() && hasCaret(line)))) {
            out.continueAt(margin);
        }
        writeLine(line, margin, startsWithShape);
        while (line.end() < text.length()) {
            out.endRow(line.lineEnd());
            line.next();
            if (line.start() < line.end()) {
                out.addSpaces(margin);
                writeLine(line, margin, true);
            }
        }
    }

    /** A line that is too wide takes a caret's line along, and leaves {@code line} on that. */
    private void writeLine(Lines line, int margin, boolean keepsShape) {
        int cells = line.width();
        // A table that no margin can fit is left to the terminal, which mends it once the window is wider.
        if (out.column() + cells <= width
                || (keepsShape
                        && LineShapes.isBordered(text, line)
                        && !LineShapes.namesLevel(text, line.start(), line.end()))) {
            out.add(styled, line.start(), line.end());
            return;
        }
        FilledLine filled = margin == hang ? filledAtHang.get(line.start()) : null;
        List<RowPart> parts = (filled != null
                        ? filled
                        : fill(line, out.column(), keepsShape ? margin + line.indentation() : margin))
                .parts();
        int caret = keepsShape ? LineShapes.caretUnder(text, line, text.length()) : -1;
        int target = -1;
        if (caret >= 0) {
            int start = line.start();
            int end = line.end();
            line.next();
            target = Cells.headEnd(text, start, end, caret - line.start());
        }
        int caretColumn = -1;
        for (int i = 0; i < parts.size(); i++) {
            RowPart part = parts.get(i);
            if (part.startsRow()) {
                out.endRow();
            }
            out.addSpaces(part.column() - out.column());
            boolean isLast = i + 1 == parts.size();
            if (target >= 0 && (target < part.end() || isLast)) {
                caretColumn = out.column()
                        + Cells.width(text, part.start(), Math.min(Math.max(part.start(), target), part.end()));
                target = -1;
            }
            out.add(styled, part.start(), part.end());
            if (caretColumn >= 0 && (isLast || parts.get(i + 1).startsRow())) {
                // Where the terminal has wrapped the row above, the caret still finds its column.
                out.continueAt(Math.max(LEAST_INDENT, caretColumn % width));
                out.add(styled, caret, line.end());
                caretColumn = -1;
            }
        }
    }

    private FilledLine fill(Lines line, int column, int margin) {
        LineGroups groups = GroupFinder.find(text, line.start(), line.end(), contextStart);
        // A margin that leaves hardly any room would give a row to each word.
        int usable = Math.max(LEAST_INDENT, Math.min(margin, width - width / 4));
        return LineFiller.fill(text, groups, line.start(), line.end(), column, usable, width);
    }

    private boolean hasCaret(Lines line) {
        return width != UNLIMITED && LineShapes.caretUnder(text, line, text.length()) >= 0;
    }

    /** The lines move left together, so that they stay aligned with each other. */
    private int margin(boolean startsWithShape) {
        int widest = 0;
        int needed = 0;
        for (Lines line = new Lines(text, 0, text.length()); width != UNLIMITED && line.next(); ) {
            boolean isFirst = line.start() == 0;
            int column = isFirst ? out.column() : hang;
            int cells = line.width();
            widest = Math.max(widest, cells);
            if (isFirst
                    ? startsWithShape
                    : line.indentation() > 0 || LineShapes.isTableRow(text, line) || hasCaret(line)) {
                // A line that has to wrap anyway gains little from the last two cells.
                boolean wraps = LEAST_INDENT + cells > width && !LineShapes.isBordered(text, line);
                needed = Math.max(needed, wraps ? width - SMALL_INDENT : cells);
            } else if (column + cells > width) {
                FilledLine filled = fill(line, column, hang);
                filledAtHang.put(line.start(), filled);
                needed = Math.max(needed, filled.neededCells());
            }
        }
        boolean startsBelow = Lines.endOf(text, 0, text.length()) == 0;
        if (hang + (startsBelow ? widest : needed) <= width) {
            return hang;
        }
        int small = Math.min(hang, SMALL_INDENT);
        return small + needed <= width ? small : LEAST_INDENT;
    }

    /** The terminal's tab stops would not move with the indentation. */
    private static StyledText withoutTabs(StyledText styled) {
        String text = styled.toString();
        Edits edits = styled.edit();
        for (Lines line = new Lines(text, 0, text.length()); line.next(); ) {
            int cells = 0;
            int measured = line.start();
            boolean isIndentation = true;
            for (int tab = Chars.indexOf(text, '\t', measured, line.end());
                    tab >= 0;
                    tab = Chars.indexOf(text, '\t', measured, line.end())) {
                isIndentation &= tab == measured;
                cells += Cells.width(text, measured, tab);
                int spaces = isIndentation ? SMALL_INDENT : TAB_STOP - cells % TAB_STOP;
                edits.replace(tab, tab + 1, " ".repeat(spaces));
                cells += spaces;
                measured = tab + 1;
            }
        }
        return StyledText.edited(edits);
    }
}
