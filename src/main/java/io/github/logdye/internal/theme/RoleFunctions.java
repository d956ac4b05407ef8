package io.github.logdye.internal.theme;

import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** Runs the functions that a user has put into a theme, which may fail. Thread-safe. */
public interface RoleFunctions {
    /** Lets a failure out. */
    RoleFunctions THROWING = (function, culprit, text) -> function.styledText(text);

    /** Reports no failure. */
    RoleFunctions SILENT = (function, culprit, text) -> {
        try {
            return function.styledText(text);
        } catch (RuntimeException failed) {
            return null;
        }
    };

    /**
     * Runs a function on a text, and returns null if it failed.
     *
     * @param culprit names the function, for a report
     */
    @Nullable
    StyledText call(Decoration.Part function, String culprit, String text);
}
