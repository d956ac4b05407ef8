package io.github.logdye.internal.terminal;

/** Where output goes. */
public enum Destination {
    STDOUT,
    STDERR,
    /** Not a console: a file, a socket or any other stream. */
    OTHER;

    /** Names a console's stream as the JDK's properties do. */
    String streamName() {
        return this == STDERR ? "stderr" : "stdout";
    }
}
