package io.github.logdye.internal.terminal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;

/** Runs a command that inherits our stdout or stderr, looks at it, and answers on its other stream. */
final class Inquiry {
    private static final int LONGEST_ANSWER = 32;

    private Inquiry() {}

    /** Returns the answer, or an empty text if the command fails or takes too long. It never touches our stdin. */
    static String about(Destination stream, ProcessBuilder command, long patienceMillis) {
        boolean ofStderr = stream == Destination.STDERR;
        // The application's interrupt must neither spoil the answer nor get lost.
        boolean interrupted = Thread.interrupted();
        try {
            Process process = start(
                    ofStderr ? command.redirectError(Redirect.INHERIT) : command.redirectOutput(Redirect.INHERIT));
            try (InputStream answer = ofStderr ? process.getInputStream() : process.getErrorStream()) {
                process.getOutputStream().close();
                if (!process.waitFor(patienceMillis, TimeUnit.MILLISECONDS) || process.exitValue() != 0) {
                    return "";
                }
                // Only what has come, since a grandchild may hold the pipe open. readNBytes would seek in it.
                byte[] bytes = new byte[Math.min(answer.available(), LONGEST_ANSWER)];
                return new String(bytes, 0, Math.max(0, answer.read(bytes)), StandardCharsets.US_ASCII).strip();
            } finally {
                process.destroyForcibly();
            }
        } catch (InterruptedException e) {
            interrupted = true;
            return "";
        } catch (IOException | RuntimeException | OutOfMemoryError cannotRun) {
            return "";
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Returns the number after an answer's space, or 0 if there is none. */
    static int columnsIn(String answer) {
        try {
            return Math.max(0, Integer.parseInt(answer.substring(answer.indexOf(' ') + 1)));
        } catch (NumberFormatException nonsense) {
            return 0;
        }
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
}
