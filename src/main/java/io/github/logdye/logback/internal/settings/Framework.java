package io.github.logdye.logback.internal.settings;

import io.github.logdye.Theme;
import org.jspecify.annotations.Nullable;

/** What a framework has to say about the layouts in a logger context. It is stored there under {@link #KEY}. */
public interface Framework {
    String KEY = "io.github.logdye.framework";

    /** Returns the settings for what a layout leaves unset. It is asked as the layout starts. */
    GivenSettings defaultsFor(@Nullable Object appender);

    /** Takes a theme that code has given. Layouts that start from now on get it, and it outlasts a new set-up. */
    void useTheme(Theme theme);

    /** It is asked for each event on a console, so it must be cheap. */
    ConsoleWish consoleWish();
}
