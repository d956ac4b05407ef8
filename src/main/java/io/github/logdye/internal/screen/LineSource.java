package io.github.logdye.internal.screen;

import io.github.logdye.internal.find.TokenScanner;
import io.github.logdye.internal.text.Canvas;
import io.github.logdye.internal.text.TextBuffer;

/**
 * The text that a block's lines come from.
 *
 * @param canvas with its ranges in order and apart
 * @param contextStart where the message ends, and with it any bracket or statement that it left open; or -1
 */
record LineSource(Canvas canvas, int contextStart, TokenScanner scanner) {
    TextBuffer text() {
        return canvas.text();
    }
}
