package io.github.logdye.style;

/** A text attribute other than colour. */
public enum Modifier {
    /** Heavier text. */
    BOLD,
    /** Fainter text. */
    DIM,
    /** Slanted text. */
    ITALIC,
    /** A line under the text. */
    UNDERLINE,
    /** Flashing text. */
    BLINK,
    /** Foreground and background swapped. */
    INVERSE,
    /** Text that takes up its room but does not show. */
    HIDDEN,
    /** A line through the text. */
    STRIKETHROUGH;

    /** Returns which of a style's eight modifier bits stands for this one. */
    int bit() {
        return ordinal();
    }
}
