package io.github.logdye.cli.read;

import io.github.logdye.internal.styled.LoggedText;
import java.io.IOException;
import java.io.PrintStream;

/** Turns what goes wrong into lines on standard error, and notes whether any input failed. Thread-safe. */
public final class Problems {
    /** A file's name may hold a line end or an escape. */
    static final LoggedText ON_ONE_LINE = new LoggedText(LoggedText.Newlines.ESCAPE, LoggedText.EscapeMode.SHOW);

    private final PrintStream err;
    private volatile boolean hasFailed;

    public Problems(PrintStream err) {
        this.err = err;
    }

    /** Tells of an input that could not be read to its end. The others are still read. */
    public void failed(String name, IOException cause) {
        // A read is interrupted when nobody wants the rest, which is no failure.
        if (!Thread.currentThread().isInterrupted()) {
            warn(name + ": " + cause.getMessage());
            hasFailed = true;
        }
    }

    public void warn(String message) {
        err.println("logdye: " + ON_ONE_LINE.clean(message));
    }

    public boolean hasFailed() {
        return hasFailed;
    }
}
