package io.github.logdye.logback.internal.settings;

import org.jspecify.annotations.Nullable;

/** What a framework wants of the console just now. */
public enum ConsoleWish {
    NONE,
    COLOR,
    NO_COLOR,
    /** A test reads the output, and gets the pattern's own text: only the theme's masks apply. */
    CAPTURED;

    /** Returns the wish as a value of Spring's colour switch, or null if it says nothing lasting about colour. */
    public @Nullable String springSwitch() {
        return switch (this) {
            case COLOR -> "always";
            case NO_COLOR -> "never";
            // A capture ends with its test, and the appender lives on.
            case NONE, CAPTURED -> null;
        };
    }
}
