package io.github.logdye.style;

/** A text attribute other than colour. */
public enum Modifier {
    /** Heavier text. */
    BOLD(0),
    /** Fainter text. */
    DIM(1),
    /** Slanted text. */
    ITALIC(2),
    /** A line under the text. */
    UNDERLINE(3),
    /** Flashing text. */
    BLINK(4),
    /** Foreground and background swapped. */
    INVERSE(5),
    /** Text that takes up its room but does not show. */
    HIDDEN(6),
    /** A line through the text. */
    STRIKETHROUGH(7);

    /** Which of a style's eight modifier bits stands for this one. */
    final int bit;

    Modifier(int bit) {
        this.bit = bit;
    }
}
