package io.github.logdye.terminal.internal;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Asks a terminal how many columns it has, which the JDK cannot. The answer is 0 if it has no size, or none comes. */
final class WindowGauge implements IntSupplier {
    private static final long PATIENCE_MILLIS = 500;
    private static final int LONGEST_ANSWER = 32;

    private final Host host;
    private final Destination destination;

    WindowGauge(Host host, Destination destination) {
        this.host = host;
        this.destination = destination;
    }

    @Override
    public int getAsInt() {
        boolean wantsJansi = host.property("logdye.jansi").strip().equalsIgnoreCase("true");
        int columns = wantsJansi || host.isWindows() ? fromJansi() : 0;
        return columns > 0 || host.isWindows() ? columns : fromStty();
    }

    private int fromJansi() {
        try {
            return JansiBridge.columns(destination);
        } catch (RuntimeException | LinkageError unavailable) {
            return 0;
        }
    }

    // stty asks its standard input. The shell hands it our stream as that, so the real stdin is never touched.
    private int fromStty() {
        boolean ofStderr = destination == Destination.STDERR;
        ProcessBuilder stty = ofStderr
                ? new ProcessBuilder("/bin/sh", "-c", "exec stty size <&2 2>/dev/null").redirectError(Redirect.INHERIT)
                : new ProcessBuilder("/bin/sh", "-c", "exec stty size <&1 >&2 2>/dev/null")
                        .redirectOutput(Redirect.INHERIT);
        // The application's interrupt must neither spoil the answer nor get lost.
        boolean interrupted = Thread.interrupted();
        try {
            Process process = stty.start();
            try {
                InputStream answer = ofStderr ? process.getInputStream() : process.getErrorStream();
                boolean answered = process.waitFor(PATIENCE_MILLIS, TimeUnit.MILLISECONDS) && process.exitValue() == 0;
                return answered ? columnsIn(answer.readNBytes(Math.min(answer.available(), LONGEST_ANSWER))) : 0;
            } finally {
                process.destroyForcibly();
            }
        } catch (InterruptedException e) {
            interrupted = true;
            return 0;
        } catch (IOException | RuntimeException | OutOfMemoryError cannotRun) {
            return 0;
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static int columnsIn(byte[] answer) {
        String rowsAndColumns = new String(answer, StandardCharsets.US_ASCII).strip();
        return Math.max(0, Integer.parseInt(rowsAndColumns.substring(rowsAndColumns.indexOf(' ') + 1)));
    }
}
