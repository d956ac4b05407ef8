package io.github.logdye.internal.terminal;

/** What Jansi, or Windows itself, says of a stream. */
enum NativeAnswer {
    /** A terminal that now understands escape sequences. */
    TERMINAL,
    REDIRECTED,
    /** A Windows console that has no VT mode. */
    LEGACY_CONSOLE,
    /** There is no way to ask: Jansi is missing, say, or its native library does not load. */
    UNAVAILABLE
}
