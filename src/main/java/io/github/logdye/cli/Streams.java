package io.github.logdye.cli;

import io.github.logdye.cli.read.LogInput;
import io.github.logdye.cli.read.Problems;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/** The standard streams of one run. */
record Streams(InputStream in, OutputStream out, PrintStream err, Problems problems) {
    Streams(InputStream in, OutputStream out, PrintStream err) {
        this(in, out, err, new Problems(err));
    }

    /** Takes a file, or "-" for standard input. */
    LogInput input(Path file, int number) {
        return new LogInput(file.toString().equals("-") ? null : file, in, number);
    }

    void warn(String message) {
        problems.warn(message);
    }
}
