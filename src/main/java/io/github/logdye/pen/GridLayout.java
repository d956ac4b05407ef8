package io.github.logdye.pen;

import io.github.logdye.pen.Piece.Column;
import io.github.logdye.pen.Piece.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lays a table out: first each cell on a sheet of its own, to find the columns' widths, then all of them side by side.
 */
final class GridLayout {
    private GridLayout() {}

    static Sheet of(Grid grid, FormatView view, int level) {
        List<Column> columns = grid.columns();
        int[] widths = columns.stream().mapToInt(Column::width).toArray();
        List<List<Sheet>> rows = new ArrayList<>();
        for (List<Content> row : grid.rows()) {
            List<Sheet> cells = new ArrayList<>();
            for (int i = 0; i < row.size(); i++) {
                Sheet cell = wrapped(
                        PenLayout.of(row.get(i), view, level), columns.get(i).width());
                widths[i] = Math.max(widths[i], cell.width());
                cells.add(cell);
            }
            rows.add(cells);
        }
        return sideBySide(rows, grid, widths);
    }

    private static Sheet wrapped(Sheet cell, int width) {
        // Raw output is not text, so there is no telling where it may be broken.
        boolean wraps = width > 0 && cell.width() > width && !cell.hasRawOutput();
        return wraps ? PenLayout.of(cell.toStyledText().wrap(width)) : cell;
    }

    private static Sheet sideBySide(List<List<Sheet>> rows, Grid grid, int[] widths) {
        Sheet table = new Sheet();
        int top = 0;
        for (List<Sheet> row : rows) {
            int left = 0;
            int height = 1;
            for (int i = 0; i < row.size(); i++) {
                table.paste(
                        row.get(i), top, left, widths[i], grid.columns().get(i).roomOnLeft());
                left += widths[i] + grid.gap();
                height = Math.max(height, row.get(i).height());
            }
            top += height;
        }
        table.finish(Arrays.stream(widths).sum() + grid.gap() * (widths.length - 1), top);
        return table;
    }
}
