package io.github.logdye.pen;

import io.github.logdye.internal.text.Cells;
import io.github.logdye.pen.Piece.Alternatives;
import io.github.logdye.pen.Piece.Block;
import io.github.logdye.pen.Piece.EitherOrder;
import io.github.logdye.pen.Piece.FromTheme;
import io.github.logdye.pen.Piece.Grid;
import io.github.logdye.pen.Piece.Raw;
import io.github.logdye.pen.Piece.Text;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.List;

/**
 * Lays content out in one rectangle of a sheet. The pieces of a line are aligned at its top, each after the full width
 * of the one before, and the next line starts below the tallest.
 */
public final class PenLayout {
    private final Sheet sheet;
    private final int top;
    private final int left;

    private int row;
    private int column;
    private int lineHeight = 1;
    private int width;

    private PenLayout(Sheet sheet, int top, int left) {
        this.sheet = sheet;
        this.top = top;
        this.left = left;
        this.row = top;
        this.column = left;
    }

    public static Sheet of(Content content, FormatView view) {
        return of(content, view, 0);
    }

    /** The level counts the blocks and alternatives around the content. */
    static Sheet of(Content content, FormatView view, int level) {
        PenLayout page = new PenLayout(new Sheet(), 0, 0);
        page.flow(content, view, level);
        return page.finish();
    }

    static Sheet of(StyledText text) {
        PenLayout page = new PenLayout(new Sheet(), 0, 0);
        page.text(text);
        return page.finish();
    }

    private Sheet finish() {
        sheet.finish(width, height());
        return sheet;
    }

    private int height() {
        return row + lineHeight - top;
    }

    private void flow(Content content, FormatView view, int level) {
        for (Piece piece : content.pieces()) {
            if (piece instanceof Text text) {
                text(view.text(text, level));
            } else if (piece instanceof Block block) {
                block(block, view, level + 1);
            } else if (piece instanceof Alternatives choice) {
                flow(view.choose(choice, level), view, level + 1);
            } else if (piece instanceof FromTheme themed) {
                view.write(themed, level, written -> flow(written, view, level + 1));
            } else if (piece instanceof EitherOrder either) {
                text(view.text(view.choose(either), level));
            } else if (piece instanceof Grid grid) {
                Sheet table = GridLayout.of(grid, view, level + 1);
                sheet.paste(table, row, column, table.width(), 0);
                advance(table.width(), table.height());
            } else if (piece instanceof Raw raw) {
                raw(raw, view, level);
            }
        }
    }

    private void block(Block block, FormatView view, int level) {
        int marginStart = sheet.count();
        PenLayout margin = new PenLayout(sheet, row, column);
        margin.flow(block.margin(), view, level);
        int marginEnd = sheet.count();
        PenLayout body = new PenLayout(sheet, row, column + margin.width);
        body.flow(block.body(), view, level);

        // A margin is one line in plain text, but another format's alternative may make it taller.
        int step = margin.height();
        int covered = marginStart == marginEnd ? body.height() : step;
        for (; covered < body.height(); covered += step) {
            sheet.repeat(marginStart, marginEnd, covered);
        }
        advance(margin.width + body.width, covered);
    }

    private void raw(Raw raw, FormatView view, int level) {
        String content = view.content(raw, level);
        if (content != null) {
            sheet.putRaw(row, column, raw.width(), content);
            advance(raw.width(), raw.height());
        }
    }

    private void text(StyledText styled) {
        String text = styled.toString();
        int range = 0;
        int start = 0;
        for (int feed = text.indexOf('\n'); feed >= 0; feed = text.indexOf('\n', start)) {
            range = line(styled, start, text.startsWith("\r", feed - 1) ? feed - 1 : feed, range);
            row += lineHeight;
            column = left;
            lineHeight = 1;
            start = feed + 1;
        }
        line(styled, start, text.length(), range);
    }

    /** Places part of a text that holds no line end, and returns the first range that may reach beyond it. */
    private int line(StyledText styled, int start, int end, int firstRange) {
        String text = styled.toString();
        List<StyledText.Range> ranges = styled.ranges();
        int next = firstRange;
        // Measured whole, since a style may change within a cluster: the first run is given all the cells.
        int cells = Cells.width(text, start, end);
        for (int position = start; position < end; ) {
            while (next < ranges.size() && ranges.get(next).end() <= position) {
                next++;
            }
            StyledText.Range range =
                    next < ranges.size() ? ranges.get(next) : new StyledText.Range(end, end, Style.NONE);
            boolean inside = range.start() <= position;
            int runEnd = Math.min(end, inside ? range.end() : range.start());
            sheet.put(row, column, cells, text.substring(position, runEnd), inside ? range.style() : Style.NONE);
            advance(cells, 1);
            cells = 0;
            position = runEnd;
        }
        return next;
    }

    private void advance(int cells, int rows) {
        column += cells;
        width = Math.max(width, column - left);
        lineHeight = Math.max(lineHeight, rows);
    }
}
