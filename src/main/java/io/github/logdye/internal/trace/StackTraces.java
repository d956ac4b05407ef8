package io.github.logdye.internal.trace;

/** Which stack traces lose their library frames: the setting {@code stackTraces}, and {@code --stack-traces}. */
public enum StackTraces {
    /** Those that are fitted to a width. */
    AUTO,
    /** None. */
    FULL,
    /** All. */
    COMPACT
}
