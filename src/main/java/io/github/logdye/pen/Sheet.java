package io.github.logdye.pen;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.styled.TaggedText;
import io.github.logdye.internal.text.Lines;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A rectangle of text, written from left to right. The parts of a line are aligned at its top, each after the full width
 * of the one before, and the next line starts below the tallest.
 */
final class Sheet {
    /** Text with no line end, or raw output, at its row and column. */
    private record PlacedText(int row, int column, int cells, StyledText text, boolean isRaw) {}

    // Those of one row are in order from left to right.
    private final List<PlacedText> placed = new ArrayList<>();
    private int row;
    private int column;
    private int lineHeight = 1;
    private int width;

    int width() {
        return width;
    }

    int height() {
        return row + lineHeight;
    }

    Sheet write(StyledText styled) {
        String text = styled.toString();
        for (Lines line = new Lines(text, 0, text.length()); line.next(); ) {
            if (line.start() < line.end()) {
                place(Canvas.part(styled, line.start(), line.end()), line.width(), 1, false);
            }
            if (line.end() < text.length()) {
                newLine();
            }
        }
        return this;
    }

    void place(StyledText text, int cells, int rows, boolean isRaw) {
        placed.add(new PlacedText(row, column, cells, text, isRaw));
        advance(cells, rows);
    }

    void newLine() {
        row += lineHeight;
        column = 0;
        lineHeight = 1;
    }

    /** Takes room with nothing in it. */
    void advance(int cells, int rows) {
        column += cells;
        width = Math.max(width, column);
        lineHeight = Math.max(lineHeight, rows);
    }

    /** Writes another sheet as one part of the line. */
    void paste(Sheet other) {
        paste(other, other.width, Table.Align.LEFT);
    }

    /** Does so in a wider room, in which each line of the other is aligned by itself. */
    void paste(Sheet other, int room, Table.Align align) {
        int[] lineWidths = new int[other.height()];
        for (PlacedText part : other.placed) {
            lineWidths[part.row] = part.column + part.cells;
        }
        for (PlacedText part : other.placed) {
            int spare = room - lineWidths[part.row];
            int left = column + (align == Table.Align.LEFT ? 0 : align == Table.Align.RIGHT ? spare : spare / 2);
            placed.add(new PlacedText(row + part.row, left + part.column, part.cells, part.text, part.isRaw));
        }
        advance(room, other.height());
    }

    /** Repeats a margin down to a height. It is one line in plain text, but another format may make it taller. */
    Sheet repeated(int height) {
        Sheet repeated = new Sheet();
        repeated.paste(this);
        while (repeated.height() < height) {
            repeated.newLine();
            repeated.paste(this);
        }
        return repeated;
    }

    /** Returns this sheet wrapped to a width, unless that is 0. There is no telling where raw output may be broken. */
    Sheet wrapped(int cells) {
        boolean wraps = cells > 0 && width > cells && placed.stream().noneMatch(PlacedText::isRaw);
        return wraps ? new Sheet().write(read().toStyledText(true).wrap(cells)) : this;
    }

    /** Padding is only ever written before content, so no line gains trailing spaces. */
    TaggedText read() {
        placed.sort(Comparator.comparingInt(PlacedText::row));
        TaggedText lines = new TaggedText();
        int lastRow = 0;
        int end = 0;
        for (PlacedText part : placed) {
            int padding = part.row > lastRow ? part.column : part.column - end;
            lines.text().append("\n".repeat(part.row - lastRow)).append(" ".repeat(padding));
            if (part.isRaw) {
                lines.markup(part.text.toString());
            } else {
                lines.text().append(part.text);
            }
            lastRow = part.row;
            end = part.column + part.cells;
        }
        lines.text().append("\n".repeat(height() - 1 - lastRow));
        return lines;
    }
}
