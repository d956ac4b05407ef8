package io.github.logdye.pen;

import io.github.logdye.internal.print.PrintRun;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.print.Printer;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs of text at their rows and columns, put down in any order of rows and read back as lines. */
public final class Sheet {
    /** Within a row, "order" goes from left to right, even among runs of no width. Raw output has no style. */
    private record PlacedText(
            int row,
            int order,
            int column,
            int cells,
            String text,
            @Nullable Style style) {}

    private final List<PlacedText> runs = new ArrayList<>();
    private int width;
    private int height = 1;

    void put(int row, int column, int cells, String text, Style style) {
        runs.add(new PlacedText(row, runs.size(), column, cells, text, style));
    }

    void putRaw(int row, int column, int cells, String content) {
        runs.add(new PlacedText(row, runs.size(), column, cells, content, null));
    }

    int count() {
        return runs.size();
    }

    /** Puts some earlier runs down again, a number of rows lower. */
    void repeat(int from, int to, int rows) {
        for (int i = from; i < to; i++) {
            PlacedText run = runs.get(i);
            runs.add(new PlacedText(run.row() + rows, run.order(), run.column(), run.cells(), run.text(), run.style()));
        }
    }

    /**
     * Puts down all of a finished sheet, with each of its lines aligned in the room that it is given.
     *
     * @param roomOnLeft the share of a line's spare room that goes before it
     */
    void paste(Sheet other, int top, int left, int room, double roomOnLeft) {
        int[] lineWidths = new int[other.height];
        for (PlacedText run : other.runs) {
            lineWidths[run.row()] = Math.max(lineWidths[run.row()], run.column() + run.cells());
        }
        for (PlacedText run : other.runs) {
            int column = left + (int) ((room - lineWidths[run.row()]) * roomOnLeft) + run.column();
            runs.add(new PlacedText(top + run.row(), runs.size(), column, run.cells(), run.text(), run.style()));
        }
    }

    void finish(int width, int height) {
        this.width = width;
        this.height = height;
        runs.sort(Comparator.comparingInt(PlacedText::row).thenComparingInt(PlacedText::order));
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    boolean hasRawOutput() {
        return runs.stream().anyMatch(run -> run.style() == null);
    }

    public String print(Printer printer) {
        PrintRun out = new PrintRun(printer::escape, printer::change);
        read((text, style) -> out.text(text, 0, text.length(), style), out::raw);
        return out.finish();
    }

    public StyledText toStyledText() {
        Canvas canvas = new Canvas();
        read(canvas::append, canvas::append);
        return canvas.toText();
    }

    /** Padding is only ever written before content, so no line gains trailing spaces. */
    private void read(BiConsumer<String, Style> text, Consumer<String> raw) {
        int row = 0;
        int column = 0;
        for (PlacedText run : runs) {
            if (run.row() > row) {
                text.accept("\n".repeat(run.row() - row), Style.NONE);
                row = run.row();
                column = 0;
            }
            if (run.column() > column) {
                text.accept(" ".repeat(run.column() - column), Style.NONE);
            }
            Style style = run.style();
            if (style == null) {
                raw.accept(run.text());
            } else {
                text.accept(run.text(), style);
            }
            column = run.column() + run.cells();
        }
        text.accept("\n".repeat(height - 1 - row), Style.NONE);
    }
}
