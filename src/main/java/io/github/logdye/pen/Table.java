package io.github.logdye.pen;

import io.github.logdye.pen.Content.Cursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Rows of cells, which {@link Pen#table} lines up in columns. A mutable builder for one thread.
 *
 * <pre>{@code
 * pen.table(table -> table.header("Job", "Seconds")
 *         .align(Table.Align.LEFT, Table.Align.RIGHT)
 *         .row("backup", 42)
 *         .row(Dye.of("red").text("invoices"), 7));
 * }</pre>
 *
 * <p>A cell is any value, as for {@link Pen#text}, and may have several lines. A cell that is a pen keeps its roles,
 * links and alternatives until it is printed. Widths count terminal cells, in the format that is printed.
 */
public final class Table {
    /** Where a line stands in a column that is wider than it. */
    public enum Align {
        /** At the left edge. */
        LEFT,
        /** In the middle, or half a cell to the left of it. */
        CENTER,
        /** At the right edge, as for numbers. */
        RIGHT
    }

    private final List<List<Content>> rows = new ArrayList<>();
    private List<Content> header = List.of();
    private List<Align> alignments = List.of();
    private int[] widths = {};
    private int gap = 2;

    Table() {}

    /** Sets the first row. Its values are bold; a pen is written as it is. */
    public Table header(@Nullable Object... cells) {
        header = contents(cells, "bold");
        return this;
    }

    /** Adds a row. One with fewer cells than others leaves its last columns empty. */
    public Table row(@Nullable Object... cells) {
        rows.add(contents(cells));
        return this;
    }

    /** Sets how the columns are aligned, from the first on. Those left out are aligned to the left. */
    public Table align(Align... columns) {
        alignments = List.of(columns);
        return this;
    }

    /**
     * Sets the columns' widths in terminal cells, from the first on. Wider text wraps at spaces; only a longer word, or
     * raw output, widens its column. A column that is left out, or given 0, is as wide as its widest cell.
     */
    public Table widths(int... columns) {
        for (int width : columns) {
            PenLimits.checkNotNegative("A column's width", width);
        }
        widths = columns.clone();
        return this;
    }

    /** Sets the number of spaces between columns, which is 2 at first. */
    public Table gap(int spaces) {
        PenLimits.checkNotNegative("The gap between columns", spaces);
        gap = spaces;
        return this;
    }

    private static List<Content> contents(@Nullable Object @Nullable [] cells, String... styles) {
        List<Content> row = new ArrayList<>();
        // Java passes a lone null as the array itself.
        @Nullable Object[] values = cells == null ? new Object[1] : cells;
        for (Object cell : values) {
            row.add(cell instanceof Pen pen ? pen.content() : Pieces.text(Pieces.styled(cell), styles));
        }
        return row;
    }

    /** Returns the table as it is now; one with no cell is no content. */
    Content content() {
        List<List<Content>> all = new ArrayList<>(rows);
        if (!header.isEmpty()) {
            all.add(0, header);
        }
        int[] columns =
                Arrays.copyOf(widths, all.stream().mapToInt(List::size).max().orElse(0));
        long length = all.size() * (1 + Arrays.stream(columns).asLongStream().sum() + (long) gap * columns.length);
        int depth = 0;
        for (List<Content> row : all) {
            for (Content cell : row) {
                length += 1 + cell.length();
                depth = Math.max(depth, cell.depth());
            }
        }
        Consumer<PenLayout> grid = grid(all, columns, alignments, gap);
        return columns.length == 0 ? Content.EMPTY : new Content(grid, length, 1 + depth, Cursor.WITHIN_LINE);
    }

    /** Lays each cell out on a sheet of its own, to find the columns' widths, then all of them side by side. */
    private static Consumer<PenLayout> grid(List<List<Content>> rows, int[] widths, List<Align> alignments, int gap) {
        return layout -> {
            int[] room = widths.clone();
            Deque<Sheet> cells = new ArrayDeque<>();
            for (List<Content> row : rows) {
                for (int i = 0; i < row.size(); i++) {
                    cells.add(layout.inner(row.get(i)).wrapped(widths[i]));
                    room[i] = Math.max(room[i], cells.getLast().width());
                }
            }
            Sheet table = new Sheet();
            for (int row = 0; row < rows.size(); row++) {
                if (row > 0) {
                    table.newLine();
                }
                for (int i = 0; i < rows.get(row).size(); i++) {
                    table.advance(i == 0 ? 0 : gap, 1);
                    table.paste(cells.remove(), room[i], i < alignments.size() ? alignments.get(i) : Align.LEFT);
                }
            }
            layout.sheet().paste(table);
        };
    }
}
