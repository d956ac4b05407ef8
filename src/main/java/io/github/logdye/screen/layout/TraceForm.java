package io.github.logdye.screen.layout;

/** How much of a stack trace a fitted layout shows. */
public enum TraceForm {
    FULL,
    FOLDED,
    /** Folded, with lines of source. Only for a screen that somebody is looking at, and text that nothing masks. */
    FOLDED_WITH_SOURCE
}
