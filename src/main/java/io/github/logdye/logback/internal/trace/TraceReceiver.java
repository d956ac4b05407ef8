package io.github.logdye.logback.internal.trace;

import ch.qos.logback.classic.spi.IThrowableProxy;
import ch.qos.logback.classic.spi.StackTraceElementProxy;

/** Takes the lines of a stack trace, in order. */
interface TraceReceiver {
    /**
     * Takes a throwable's first line.
     *
     * @param caption "Caused by: " or the like, or ""
     */
    void header(int tabs, String caption, IThrowableProxy throwable);

    /**
     * Takes a frame.
     *
     * @param skipped how many frames before it the pattern's options left out
     */
    void frame(int tabs, StackTraceElementProxy frame, int skipped);

    /** Takes a line that counts frames which are not shown. */
    void note(int tabs, String text);
}
