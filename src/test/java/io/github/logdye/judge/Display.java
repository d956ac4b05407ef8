package io.github.logdye.judge;

import io.github.logdye.internal.text.Cells;
import io.github.logdye.style.Color;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Modifier;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * What a terminal shows.
 *
 * @param lines the cells that were written to
 * @param effects what else happened: title, bell, reply or modes
 */
record Display(List<List<Cell>> lines, int cursorRow, int cursorColumn, List<String> effects) {
    private static final int TAB_STOP = 8;

    /** A colour is empty, a palette index or {@code #rrggbb}. */
    record Cell(
            int column,
            String text,
            int width,
            String foreground,
            String background,
            List<Modifier> modifiers,
            String link) {}

    /**
     * Returns what the model says of a text, from its ranges and {@link Cells} alone. Null if the emulator is known to
     * differ: it gives a cell to a mark with no base, and to one that a change of style parts from its base.
     */
    static Display expected(StyledText model, ColorDepth depth) {
        String text = model.toString();
        Style[] styles = new Style[text.length()];
        Arrays.fill(styles, Style.NONE);
        if (depth != ColorDepth.NONE) {
            model.ranges().forEach(range -> Arrays.fill(styles, range.start(), range.end(), range.style()));
        }
        List<List<Cell>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        int column = 0;
        for (int start = 0, end; start < text.length(); start = end) {
            end = Cells.clusterEnd(text, start, text.length());
            String cluster = text.substring(start, end);
            int width = Cells.width(cluster);
            if (cluster.endsWith("\n")) {
                lines.add(new ArrayList<>());
                column = 0;
            } else if (cluster.equals("\t")) {
                column += TAB_STOP - column % TAB_STOP;
            } else if (width == 0
                    || Arrays.stream(styles, start, end).distinct().count() > 1) {
                return null;
            } else {
                lines.get(lines.size() - 1).add(cell(column, cluster, width, styles[start], depth));
                column += width;
            }
        }
        return new Display(lines, lines.size() - 1, column, List.of());
    }

    private static Cell cell(int column, String text, int width, Style style, ColorDepth depth) {
        // xterm.js reports every link as underlined.
        Style shown = style.link() == null ? style : style.with(Modifier.UNDERLINE);
        return new Cell(
                column,
                text,
                width,
                color(style.foreground(), depth),
                color(style.background(), depth),
                Arrays.stream(Modifier.values()).filter(shown::has).toList(),
                Objects.requireNonNullElse(style.link(), ""));
    }

    private static String color(Color color, ColorDepth depth) {
        Color shown = color == null ? Color.DEFAULT : color.degrade(depth);
        return switch (shown.kind()) {
            case DEFAULT -> "";
            case SLOT, INDEXED -> Integer.toString(shown.index());
            case RGB, HASHED -> shown.toString();
        };
    }

    int cellCount() {
        return lines.stream().mapToInt(List::size).sum();
    }

    /** Describes the first way in which another display differs; null if there is none. */
    String differenceFrom(Display actual) {
        if (!effects.equals(actual.effects)) {
            return "side effects: " + actual.effects;
        }
        for (int row = 0; row < Math.max(lines.size(), actual.lines.size()); row++) {
            for (int i = 0; cellAt(row, i) != null || actual.cellAt(row, i) != null; i++) {
                if (!Objects.equals(cellAt(row, i), actual.cellAt(row, i))) {
                    return "row " + row + ": expected " + cellAt(row, i) + ", shown " + actual.cellAt(row, i);
                }
            }
        }
        return cursorRow == actual.cursorRow && cursorColumn == actual.cursorColumn
                ? null
                : "cursor at row " + actual.cursorRow + ", column " + actual.cursorColumn;
    }

    private Cell cellAt(int row, int index) {
        return row < lines.size() && index < lines.get(row).size()
                ? lines.get(row).get(index)
                : null;
    }
}
