package io.github.logdye.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;

/** Asks {@code stty} how many columns a terminal has, which the JDK cannot tell. It never touches our stdin. */
final class Stty {
    private static final long PATIENCE_MILLIS = 500;
    private static final int LONGEST_ANSWER = 32;

    private Stty() {}

    /** Returns 0 for a terminal with no size, and {@link Host#UNMEASURED} if no answer comes. */
    static int columns(Destination stream) {
        boolean ofStderr = stream == Destination.STDERR;
        // The application's interrupt must neither spoil the answer nor get lost.
        boolean interrupted = Thread.interrupted();
        try {
            // stty asks its standard input, so the shell hands it our stream as that. It answers on the other one.
            Process stty = start(
                    ofStderr
                            ? shell("exec stty size <&2 2>/dev/null").redirectError(Redirect.INHERIT)
                            : shell("exec stty size <&1 >&2 2>/dev/null").redirectOutput(Redirect.INHERIT));
            try (InputStream answer = ofStderr ? stty.getInputStream() : stty.getErrorStream()) {
                boolean answered = stty.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS) && stty.exitValue() == 0;
                return answered ? columnsIn(answer) : Host.UNMEASURED;
            } finally {
                // A process that has been killed lingers until it is reaped.
                stty.destroyForcibly().waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
            }
        } catch (InterruptedException e) {
            interrupted = true;
            return Host.UNMEASURED;
        } catch (IOException | RuntimeException | OutOfMemoryError noAnswer) {
            return Host.UNMEASURED;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static ProcessBuilder shell(String command) {
        return new ProcessBuilder("/bin/sh", "-c", command);
    }

    // JDK 17's "process reaper" thread would inherit the context class loader, and keep it after a redeploy.
    private static Process start(ProcessBuilder command) throws IOException {
        Thread thread = Thread.currentThread();
        ClassLoader applications = thread.getContextClassLoader();
        thread.setContextClassLoader(null);
        try {
            return command.start();
        } finally {
            thread.setContextClassLoader(applications);
        }
    }

    // Only what has come, since a grandchild may hold the pipe open. readNBytes would seek in it.
    private static int columnsIn(InputStream answer) throws IOException {
        byte[] bytes = new byte[Math.min(answer.available(), LONGEST_ANSWER)];
        String size = new String(bytes, 0, Math.max(0, answer.read(bytes)), StandardCharsets.US_ASCII).strip();
        return Integer.parseInt(size.substring(size.indexOf(' ') + 1));
    }
}
