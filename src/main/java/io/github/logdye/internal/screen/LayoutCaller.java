package io.github.logdye.internal.screen;

import io.github.logdye.internal.find.TokenScanner;
import io.github.logdye.internal.theme.Decoration.Part;
import io.github.logdye.text.StyledText;
import org.jspecify.annotations.Nullable;

/** What a layout, which all threads share, borrows from the thread that calls it. */
public interface LayoutCaller {
    TokenScanner scanner();

    /**
     * Runs one of the theme's functions on a text.
     *
     * @param culprit names the function, for a report
     * @return a string or styled text; or null if the function failed
     */
    @Nullable
    Object call(Part function, String culprit, String text);

    /** Runs a function with no guard. */
    static @Nullable Object resultOf(Part function, String text) {
        Object result = function.text(new Object[] {text});
        return result == null || result instanceof StyledText ? result : result.toString();
    }

    /** Returns one for a single thread, which reports no failure. */
    static LayoutCaller with(TokenScanner scanner) {
        return new LayoutCaller() {
            @Override
            public TokenScanner scanner() {
                return scanner;
            }

            @Override
            public @Nullable Object call(Part function, String culprit, String text) {
                try {
                    return resultOf(function, text);
                } catch (RuntimeException failed) {
                    return null;
                }
            }
        };
    }
}
