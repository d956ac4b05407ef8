package io.github.logdye.cli.json;

/**
 * The keys of a trace that a format writes as nested objects. A key is empty where the format has none.
 *
 * @param commonCount how many frames were left out, since the enclosing exception has them too
 * @param commonWords what follows that number in the library's own text
 * @param causeWrapper the key of the cause within the value of {@code cause}
 */
record TraceKeys(
        String type,
        String frames,
        FrameKeys frame,
        String commonCount,
        String commonWords,
        String cause,
        String causeWrapper) {

    record FrameKeys(String type, String method, String file, String line) {}

    static final TraceKeys LOGBACK = new TraceKeys(
            "className",
            "stepArray",
            new FrameKeys("className", "methodName", "fileName", "lineNumber"),
            "commonFramesCount",
            "common frames omitted",
            "cause",
            "");

    static final TraceKeys LOG4J = new TraceKeys(
            "name",
            "extendedStackTrace",
            new FrameKeys("class", "method", "file", "line"),
            "commonElementCount",
            "more",
            "cause",
            "");

    static final TraceKeys JBOSS = new TraceKeys(
            "exceptionType",
            "frames",
            new FrameKeys("class", "method", "", "line"),
            "",
            "more",
            "causedBy",
            "exception");
}
