package io.github.logdye.internal.terminal;

import org.jspecify.annotations.Nullable;

/** A value of the {@code screen} setting. */
public enum ScreenMode {
    AUTO,
    /** Somebody is looking, though the stream is a pipe. */
    TRUE,
    /** Nobody is looking, though the stream is a terminal. */
    FALSE;

    /** The valid spellings, for messages. */
    public static final String CHOICES = "auto, true, false";

    /** The mode with this spelling, ignoring case and outer spaces, or null if there is none. */
    public static @Nullable ScreenMode parse(@Nullable String text) {
        for (ScreenMode mode : values()) {
            if (text != null && mode.name().equalsIgnoreCase(text.strip())) {
                return mode;
            }
        }
        return null;
    }
}
