package io.github.logdye.internal.screen;

import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.text.StyledText;

/** Collects rows from left to right, and counts the cells. Used once. */
final class RowWriter {
    private final Canvas out = new Canvas();
    private int column;

    int column() {
        return column;
    }

    void add(StyledText text) {
        add(text, Cells.width(text.toString()));
    }

    void add(StyledText text, int cells) {
        out.append(text);
        column += cells;
    }

    /** Adds a part of one line. */
    void add(StyledText text, int start, int end) {
        out.append(text, start, end);
        column += Cells.width(text.toString(), start, end);
    }

    /** Adds nothing for a count below 1. */
    void addSpaces(int count) {
        if (count > 0) {
            out.append(" ".repeat(count));
            column += count;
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
    }

    void continueAt(int indent) {
        endRow();
        addSpaces(indent);
    }

    StyledText finish() {
        return out.toText();
    }
}
