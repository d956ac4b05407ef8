package io.github.logdye.internal.trace;

/** What a line of a trace is. */
public enum TracePart {
    /** An exception's caption, type and message. */
    HEADER,
    FRAME,
    /** It stands for frames: the log's own "... 12 common frames omitted", or what folding leaves. */
    NOTE,
    /** A line of the statement that the frame above points to, after its number and a bar. */
    SOURCE,
    /** Anything else that stood among the frames. */
    OTHER
}
