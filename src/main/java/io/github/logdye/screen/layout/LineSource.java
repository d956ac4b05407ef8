package io.github.logdye.screen.layout;

import io.github.logdye.highlight.internal.TokenScanner;
import io.github.logdye.text.internal.Canvas;
import io.github.logdye.text.internal.TextBuffer;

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
