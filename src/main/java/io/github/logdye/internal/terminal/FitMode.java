package io.github.logdye.internal.terminal;

import org.jspecify.annotations.Nullable;

/** A value of the {@code fit} setting. */
public enum FitMode {
    AUTO,
    ALWAYS,
    NEVER,
    /** As {@link #AUTO}, with our columns in place of a pattern of the user's own. */
    COLUMNS;

    /** The valid spellings, for messages. */
    public static final String CHOICES = "auto, always, never, columns";

    /** The mode with this spelling, ignoring case and outer spaces, or null if there is none. */
    public static @Nullable FitMode parse(String text) {
        return Choices.parse(values(), text);
    }
}
