package io.github.logdye.internal.terminal;

/** A value of the {@code screen} setting. */
public enum ScreenMode {
    AUTO,
    /** Somebody is looking, though the stream is a pipe. */
    TRUE,
    /** Nobody is looking, though the stream is a terminal. */
    FALSE,
    /** As {@link #TRUE}, but not in a CI job: for a build script, which runs in both places. */
    LOCAL
}
