package io.github.logdye.screen.layout;

import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.Cells;
import io.github.logdye.text.internal.Rewrite;
import io.github.logdye.text.internal.TextBuffer;
import io.github.logdye.text.internal.layout.LineWrapper;
import io.github.logdye.text.internal.layout.Lines;
import java.util.List;

/**
 * Lays out the text that ends a canvas: prose wraps under its first word, and lines with a shape keep it.
 *
 * @param column where the text starts on the screen
 * @param hang the column of its further rows, where they fit
 */
record MessageBlock(int column, int hang, int width) {
    /** The width of output that is never wrapped. */
    static final int UNLIMITED = Integer.MAX_VALUE / 2;

    /** Events start at the edge, and nothing else does. */
    static final int LEAST_INDENT = 2;

    static final int SMALL_INDENT = 4;

    /** Indenting millions of short lines would take many times the memory of the text. */
    private static final int LONGEST_INDENTED = 1 << 18;

    private static final int TAB_STOP = 8;
    private static final List<String> LEVELS = List.of("TRACE", "DEBUG", "INFO", "WARN", "ERROR");

    /** Returns the column after the last row. */
    int layOut(Canvas canvas, int start, int firstRange) {
        TextBuffer text = canvas.text();
        boolean hasTab = width != UNLIMITED && text.indexOf('\t', start, text.length()) >= 0;
        boolean isOneLine = text.indexOf('\n', start, text.length()) < 0;
        if (!hasTab && isOneLine) {
            int end = column + Cells.width(text, start, text.length());
            if (end <= width || start == text.length()) {
                return end;
            }
        }
        if (hasTab) {
            expandTabs(canvas, start, firstRange);
        }
        int indent = isOneLine && !isBorder(text.charAt(text.length() - 1)) ? hang : indentOfFurtherLines(text, start);
        LineWrapper wrapper = new LineWrapper(canvas, start, firstRange, width, LEAST_INDENT, System.lineSeparator());
        Lines line = new Lines(text, start, text.length());
        line.next();
        int end;
        if (indent < hang && startsWithTable(text, line)) {
            wrapper.breakLine(start, start, indent);
            end = layOutLine(wrapper, text, line, indent);
        } else {
            end = wrapper.wrap(line.start(), line.end(), column, hang);
        }
        while (line.next()) {
            wrapper.insertSpaces(line.start(), line.start() < line.end() ? indent : 0);
            end = line.start() < line.end() ? layOutLine(wrapper, text, line, indent) : 0;
        }
        wrapper.finish();
        return end;
    }

    private int layOutLine(LineWrapper wrapper, TextBuffer text, Lines line, int indent) {
        // A table that no indentation can fit is left to the terminal, which mends it once the window is wider.
        if (isBordered(text, line) && !namesLevel(text, line)) {
            return indent + line.width();
        }
        return wrapper.wrap(line.start(), line.end(), indent, indent + line.indentation());
    }

    /** The lines after the first move left together, so that they stay aligned with each other. */
    private int indentOfFurtherLines(TextBuffer text, int start) {
        if (text.length() - start > LONGEST_INDENTED) {
            return LEAST_INDENT;
        }
        Lines line = new Lines(text, start, text.length());
        line.next();
        boolean startsBelow = line.start() == line.end();
        int widestShaped = startsWithTable(text, line) ? line.width() : 0;
        int widest = isBordered(text, line) ? widestShaped : 0;
        while (line.next()) {
            widest = Math.max(widest, line.width());
            if (line.indentation() > 0 || isTableRow(text, line)) {
                widestShaped = Math.max(widestShaped, line.width());
            }
        }
        int needed = startsBelow ? widest : widestShaped;
        if (widest == 0 || hang + needed <= width) {
            return hang;
        }
        int small = Math.min(hang, SMALL_INDENT);
        return small + widestShaped <= width ? small : LEAST_INDENT;
    }

    /** A first line that starts left of the further rows has other fields in it, whose padding makes no table. */
    private boolean startsWithTable(TextBuffer text, Lines firstLine) {
        return column >= hang && isTableRow(text, firstLine);
    }

    private static boolean isTableRow(TextBuffer text, Lines line) {
        for (int i = line.start() + line.indentation(); i < line.end() - 2; i++) {
            if (text.charAt(i) == ' ' && text.charAt(i + 1) == ' ' && text.charAt(i - 1) != '.') {
                return true;
            }
        }
        return isBordered(text, line);
    }

    private static boolean isBordered(TextBuffer text, Lines line) {
        int first = line.start() + line.indentation();
        return first < line.end() - 1 && isBorder(text.charAt(first)) && isBorder(text.charAt(line.end() - 1));
    }

    static boolean isBorder(char c) {
        return c == '|' || c == '+' || (c >= '─' && c <= '╿');
    }

    /** Such a row could pass for an event where the terminal wraps it. */
    private static boolean namesLevel(TextBuffer text, Lines line) {
        String row = text.substring(line.start(), line.end());
        for (String level : LEVELS) {
            if (row.contains(level)) {
                return true;
            }
        }
        return false;
    }

    /** The terminal's tab stops would not move with the indentation. */
    private static void expandTabs(Canvas canvas, int start, int firstRange) {
        TextBuffer text = canvas.text();
        Rewrite rewrite = canvas.rewrite(start, firstRange);
        for (Lines line = new Lines(text, start, text.length()); line.next(); ) {
            int cells = 0;
            boolean indenting = true;
            int from = line.start();
            for (int tab = text.indexOf('\t', from, line.end()); tab >= 0; tab = text.indexOf('\t', from, line.end())) {
                indenting &= tab == from;
                cells += Cells.width(text, from, tab);
                int spaces = indenting ? SMALL_INDENT : TAB_STOP - cells % TAB_STOP;
                rewrite.replace(tab, tab + 1, " ".repeat(spaces));
                cells += spaces;
                from = tab + 1;
            }
        }
        rewrite.finish();
    }
}
