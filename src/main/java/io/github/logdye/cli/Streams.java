package io.github.logdye.cli;

import io.github.logdye.cli.read.LogInput;
import io.github.logdye.cli.read.Problems;
import io.github.logdye.internal.terminal.Destination;
import io.github.logdye.internal.text.Controls;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** The standard streams of one run. What goes wrong becomes a line on standard error, and an exit code. */
final class Streams implements Problems {
    static final int FAILED = 1;
    static final int MISUSED = 2;

    final InputStream in;
    final OutputStream out;
    final PrintStream err;
    private volatile int exitCode;

    Streams(InputStream in, OutputStream out, PrintStream err) {
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /** Tells whether the output is the process's own, which may be a terminal. */
    Destination destination() {
        return out instanceof FileOutputStream ? Destination.STDOUT : Destination.OTHER;
    }

    /** Takes a file, or "-" for standard input. */
    LogInput input(Path file, int number) {
        return file.toString().equals("-") ? LogInput.ofStream(in, number) : LogInput.ofFile(file, number);
    }

    @Override
    public void failed(String name, IOException cause) {
        warn(name + ": " + cause.getMessage());
        exitCode = FAILED;
    }

    // A file's name may hold a line end or an escape.
    @Override
    public void warn(String message) {
        StringBuilder line = new StringBuilder("logdye: ");
        for (int i = 0; i < message.length(); i++) {
            char c = message.charAt(i);
            line.append(Controls.isControl(c) ? Controls.spell(c) : String.valueOf(c));
        }
        err.println(line);
    }

    int exitCode() {
        return exitCode;
    }
}
