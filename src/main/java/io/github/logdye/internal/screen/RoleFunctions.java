package io.github.logdye.internal.screen;

import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** Runs the functions that a user has put into a theme, which may fail. Thread-safe. */
public interface RoleFunctions {
    /** Reports no failure. */
    RoleFunctions SILENT = (function, culprit, text) -> {
        try {
            Object result = function.text(new Object[] {text});
            return result == null || result instanceof StyledText ? result : result.toString();
        } catch (RuntimeException failed) {
            return null;
        }
    };

    /**
     * Runs a function on a text.
     *
     * @param culprit names the function, for a report
     * @return a string or styled text; or null if the function failed
     */
    @Nullable
    Object call(Part function, String culprit, String text);
}
