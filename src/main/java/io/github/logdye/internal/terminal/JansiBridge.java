package io.github.logdye.internal.terminal;

import java.io.IOException;
import org.fusesource.jansi.AnsiConsole;
import org.fusesource.jansi.AnsiPrintStream;
import org.fusesource.jansi.AnsiType;

/**
 * The only class that names Jansi, so that nothing else loads it or needs it to link. It keeps to Jansi's exported
 * packages: {@code Kernel32} and {@code CLibrary} are out of reach on the module path.
 */
final class JansiBridge {
    /** From this JDK on, loading Jansi's native library prints a warning. */
    private static final int FIRST_WARNING_JDK = 24;

    private JansiBridge() {}

    static StreamKind connect(Destination destination) throws IOException {
        return connect(streamOf(destination));
    }

    /** Returns the width of the stream's terminal, or 0. */
    static int columns(Destination destination) {
        return Math.max(0, streamOf(destination).getTerminalWidth());
    }

    /** Tells whether the JDK lets Jansi load its native library without a warning. */
    static boolean loadsQuietly() {
        try {
            return Runtime.version().feature() < FIRST_WARNING_JDK
                    || (Boolean) Module.class.getMethod("isNativeAccessEnabled").invoke(AnsiConsole.class.getModule());
        } catch (ReflectiveOperationException | SecurityException unknown) {
            return false;
        }
    }

    private static AnsiPrintStream streamOf(Destination destination) {
        return destination == Destination.STDERR ? AnsiConsole.err() : AnsiConsole.out();
    }

    static StreamKind connect(AnsiPrintStream stream) throws IOException {
        AnsiType type = stream.getType();
        if (type == AnsiType.VirtualTerminal) {
            // The type only says that VT mode is possible. Unlike systemInstall(), this leaves System.out alone.
            stream.install();
        }
        return switch (type) {
            case Native, VirtualTerminal -> StreamKind.TERMINAL;
            case Redirected -> StreamKind.PIPE;
            case Emulation -> StreamKind.LEGACY_CONSOLE;
            case Unsupported -> StreamKind.UNKNOWN;
        };
    }
}
