package io.github.logdye.internal.terminal;

import java.util.function.IntSupplier;

/** Asks a terminal how many columns it has, which the JDK cannot. The answer is 0 if it has no size, or none comes. */
final class WindowGauge implements IntSupplier {
    private static final long PATIENCE_MILLIS = 500;

    private final Host host;
    private final Destination destination;

    WindowGauge(Host host, Destination destination) {
        this.host = host;
        this.destination = destination;
    }

    @Override
    public int getAsInt() {
        int columns = host.wantsJansi() || host.isWindows() ? fromJansi() : 0;
        if (columns > 0) {
            return columns;
        }
        return host.isWindows() ? ConsoleProbe.columns(destination) : fromStty();
    }

    private int fromJansi() {
        try {
            return host.wantsJansi() || JansiBridge.loadsQuietly() ? JansiBridge.columns(destination) : 0;
        } catch (RuntimeException | LinkageError unavailable) {
            return 0;
        }
    }

    // stty asks its standard input, so the shell hands it our stream as that.
    private int fromStty() {
        String command = destination == Destination.STDERR
                ? "exec stty size <&2 2>/dev/null"
                : "exec stty size <&1 >&2 2>/dev/null";
        return Inquiry.columnsIn(
                Inquiry.about(destination, new ProcessBuilder("/bin/sh", "-c", command), PATIENCE_MILLIS));
    }
}
