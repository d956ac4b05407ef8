package io.github.logdye.internal.screen;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.internal.text.TextBuffer;

/** Fills rows with one line of text, and picks the breaks to take. It adds and removes nothing but white space. */
final class LineFiller {
    private final LineSource source;
    private final Canvas canvas;
    private final TextBuffer text;
    private final int margin;
    private final int width;
    private final RowWriter out;

    private int target = -1;
    private int caretStart;
    private int caretEnd;
    private int caretColumn = -1;

    LineFiller(LineSource source, int margin, int width, RowWriter out) {
        this.source = source;
        canvas = source.canvas();
        text = canvas.text();
        // A margin that leaves hardly any room would give a row to each word.
        this.margin = Math.max(MessageBlock.LEAST_INDENT, Math.min(margin, width - width / 4));
        this.width = width;
        this.out = out;
    }

    /** Puts a caret, and what follows it on its line, under the row that gets the character at an index. */
    void pointAt(int index, int start, int end) {
        target = index;
        caretStart = start;
        caretEnd = end;
    }

    void write(int start, int end) {
        int cells = Cells.width(text, start, end);
        if (out.column() + cells <= width || start == end) {
            out.add(canvas, start, end, cells);
        } else {
            write(LineBreaks.from(source, start, end), end);
        }
    }

    /** Takes the breaks of the line's first stretch. */
    void write(LineBreaks first, int end) {
        LineBreaks breaks = first;
        fill(breaks);
        while (breaks.limit() < end) {
            breaks = LineBreaks.from(source, breaks.limit(), end);
            if (breaks.count() > 0) {
                nextRow();
                fill(breaks);
            }
        }
        if (target >= 0 && caretColumn < 0) {
            caretColumn = out.column();
        }
        writeCaret();
    }

    private void fill(LineBreaks breaks) {
        if (breaks.count() == 0) {
            return;
        }
        // Spaces alone must not push a word to the start of the terminal's next row.
        out.addSpaces(Math.min(breaks.indentation(), Math.max(0, margin - out.column())));
        int firstCells = breaks.cells(0, 0);
        if (out.hasText() && out.column() + firstCells > width && margin + firstCells <= width) {
            nextRow();
        }
        int rowStart = 0;
        int lowestSinceBreak = -1;
        for (int word = 1; word < breaks.count(); word++) {
            int column = out.column() + breaks.cells(rowStart, word - 1) + breaks.gapBefore(word);
            // What follows a member that took several rows would be hard to find at the end of the last.
            boolean endsBrokenMember = breaks.isFirm(word) && breaks.rank(word) < lowestSinceBreak;
            lowestSinceBreak = Math.min(lowestSinceBreak, breaks.rank(word));
            if (endsBrokenMember || startsRow(breaks, word, column)) {
                add(breaks, rowStart, word - 1);
                nextRow();
                rowStart = word;
                lowestSinceBreak = breaks.rank(word);
            }
        }
        add(breaks, rowStart, breaks.count() - 1);
    }

    /** A word's unit is all up to the next break that is as good as the one before the word. */
    private boolean startsRow(LineBreaks breaks, int word, int column) {
        int unit = breaks.cells(word, breaks.endOfUnit(word));
        int room = width - margin;
        if (column + unit <= width) {
            return false;
        }
        if (unit <= room || column >= width) {
            return true;
        }
        // The unit takes several rows wherever it starts. A word that no row can hold is left for the terminal to wrap.
        int lead = breaks.cells(word, breaks.endOfLead(word, room));
        return lead <= room && (breaks.isFirm(word) || column + lead > width);
    }

    private void add(LineBreaks breaks, int firstWord, int lastWord) {
        int start = breaks.start(firstWord);
        int end = breaks.end(lastWord);
        if (target >= 0 && caretColumn < 0 && target < end) {
            caretColumn = out.column() + Cells.width(text, start, Math.max(start, target));
        }
        out.add(canvas, start, end, breaks.cells(firstWord, lastWord));
    }

    private void nextRow() {
        writeCaret();
        out.continueAt(margin);
    }

    private void writeCaret() {
        if (target >= 0 && caretColumn >= 0) {
            // Where the terminal has wrapped the row above, the caret still finds its column.
            out.continueAt(Math.max(MessageBlock.LEAST_INDENT, caretColumn % width));
            new LineFiller(source, margin, width, out).write(caretStart, caretEnd);
            target = -1;
        }
    }
}
