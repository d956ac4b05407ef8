package io.github.logdye.internal.screen;

import io.github.logdye.internal.print.BytePrinter;
import io.github.logdye.internal.text.Canvas;

/** Finished rows of the screen, each with its line end. Immutable. */
public final class Rows {
    private final Canvas text;
    private final int count;

    /** Takes a canvas that nobody else holds. */
    Rows(Canvas text, int count) {
        this.text = text;
        this.count = count;
    }

    public int count() {
        return count;
    }

    /** Tells whether the text is empty or has a last line end, which only a pattern with no {@code %n} leaves out. */
    public boolean endsRow() {
        return text.length() == 0 || text.text().charAt(text.length() - 1) == '\n';
    }

    /** Adds the text, and ranges that are in order and do not overlap. */
    public void appendTo(Canvas canvas) {
        canvas.append(text);
    }

    public void printTo(BytePrinter printer) {
        printer.print(text);
    }

    @Override
    public String toString() {
        return text.text().toString();
    }
}
