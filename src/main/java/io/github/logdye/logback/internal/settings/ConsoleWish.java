package io.github.logdye.logback.internal.settings;

/** What a framework wants of the console just now. */
public enum ConsoleWish {
    NONE,
    COLOR,
    NO_COLOR,
    /** A test reads the output, and gets the pattern's own text: only the theme's masks apply. */
    CAPTURED
}
