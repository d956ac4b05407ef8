package io.github.logdye.screen.fold;

/** A row under an exception's header. Its text has no indentation. */
public sealed interface TraceRow {
    /**
     * A stack frame.
     *
     * @param text the line without the jar
     * @param place what it has in parentheses
     * @param jar what Logback's packaging data adds, or ""
     */
    record StackFrame(String text, String className, String place, String jar) implements TraceRow {}

    /** A count of frames that are not shown. */
    record FrameCount(String text) implements TraceRow {}

    /** The line of source that the frame above points to. */
    record SourceRow(int lineNumber, String text) implements TraceRow {}

    /** Any other line that stood among the frames. */
    record OtherRow(String text) implements TraceRow {}
}
