package io.github.logdye.internal.terminal;

import java.io.PrintStream;
import java.util.List;

/** Prints what is detected for stdout and for stderr, a line each. */
public final class DetectionReport {
    private DetectionReport() {}

    public static void main(String[] args) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        for (Destination destination : List.of(Destination.STDOUT, Destination.STDERR)) {
            Detection found = ColorDetector.detect(destination, ColorMode.AUTO, null);
            out.println(found.depth() + " " + found.reason());
        }
        if (!out.equals(System.out) || !err.equals(System.err)) {
            throw new AssertionError("Detection replaced System.out or System.err");
        }
    }
}
