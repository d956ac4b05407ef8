package io.github.logdye.internal.screen;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.style.Style;

/** Collects rows from left to right, and counts the cells. Nothing that it has taken moves again. Used once. */
final class RowWriter {
    private final Canvas out;
    private int column;
    private int spaces;
    private int rows;

    /** Takes about how many chars are to come. */
    RowWriter(int expected) {
        out = new Canvas(expected);
    }

    int column() {
        return column;
    }

    /** Tells whether the row holds more than its indentation. */
    boolean hasText() {
        return column > spaces;
    }

    void add(Label label) {
        out.append(label.text());
        column += label.cells();
    }

    void add(String text, Style style) {
        out.append(text, style);
        column += Cells.width(text);
    }

    /** Adds a part of one line, from a canvas whose ranges are in order and do not overlap. */
    void add(Canvas text, int start, int end, int cells) {
        out.appendPart(text, start, end);
        column += cells;
    }

    void add(Canvas text, int start, int end) {
        add(text, start, end, Cells.width(text.text(), start, end));
    }

    /** Adds the spaces that a canvas starts with, in their styles. */
    void addIndentation(Canvas text, int count) {
        add(text, 0, count, count);
        spaces += count;
    }

    /** Adds nothing for a count below 1. */
    void addSpaces(int count) {
        if (count > 0) {
            out.text().appendSpaces(count);
            column += count;
            spaces += count;
        }
    }

    /** Adds at least one space. */
    void padTo(int nextColumn) {
        addSpaces(Math.max(1, nextColumn - column));
    }

    void endRow() {
        endRow(System.lineSeparator());
    }

    void endRow(String lineEnd) {
        out.append(lineEnd);
        column = 0;
        spaces = 0;
        rows++;
    }

    void continueAt(int indent) {
        endRow();
        addSpaces(indent);
    }

    /** Finishes a part of one row. */
    Label asLabel() {
        return new Label(out, column);
    }

    Rows finish() {
        return new Rows(out, rows);
    }
}
