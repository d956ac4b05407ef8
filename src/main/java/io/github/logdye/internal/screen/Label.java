package io.github.logdye.internal.screen;

import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.Cells;
import io.github.logdye.text.StyledText;

/** Text for one column, with its width. Its canvas never changes, and has its ranges in order and apart. */
record Label(Canvas text, int cells) {
    static final Label NONE = of(new Canvas());

    static Label of(Canvas text) {
        return new Label(text, Cells.width(text.text()));
    }

    static Label of(StyledText text) {
        return of(canvasOf(text));
    }

    static Canvas canvasOf(StyledText text) {
        Canvas canvas = new Canvas();
        canvas.append(text);
        return canvas;
    }
}
