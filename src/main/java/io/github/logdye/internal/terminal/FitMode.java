package io.github.logdye.internal.terminal;

/** A value of the {@code fit} setting. */
public enum FitMode {
    AUTO,
    ALWAYS,
    NEVER,
    /** As {@link #AUTO}, with our columns in place of a pattern of the user's own. */
    COLUMNS;
}
