package io.github.logdye.terminal.internal;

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

    private static volatile boolean loaded;

    private JansiBridge() {}

    static JansiAnswer connect(Destination destination) throws IOException {
        return connect(streamOf(destination));
    }

    /** Returns the width of the stream's terminal, or 0. The width alone is not worth a warning from the JDK. */
    static int columns(Destination destination) {
        return loaded || Runtime.version().feature() < FIRST_WARNING_JDK
                ? Math.max(0, streamOf(destination).getTerminalWidth())
                : 0;
    }

    private static AnsiPrintStream streamOf(Destination destination) {
        AnsiPrintStream stream = destination == Destination.STDERR ? AnsiConsole.err() : AnsiConsole.out();
        loaded = true;
        return stream;
    }

    static JansiAnswer connect(AnsiPrintStream stream) throws IOException {
        AnsiType type = stream.getType();
        if (type == AnsiType.VirtualTerminal) {
            // The type only says that VT mode is possible. Unlike systemInstall(), this leaves System.out alone.
            stream.install();
        }
        return switch (type) {
            case Native, VirtualTerminal -> JansiAnswer.TERMINAL;
            case Redirected -> JansiAnswer.REDIRECTED;
            case Emulation -> JansiAnswer.LEGACY_CONSOLE;
            case Unsupported -> JansiAnswer.UNAVAILABLE;
        };
    }
}
