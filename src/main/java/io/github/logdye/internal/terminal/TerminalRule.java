package io.github.logdye.internal.terminal;

import io.github.logdye.internal.terminal.Audience.Screen;

/** Tests whether stdout or stderr is a terminal, and switches a Windows console to VT mode. */
final class TerminalRule {
    private TerminalRule() {}

    static Finding<Screen> test(Host host, Destination destination) {
        String stream = destination.streamName();
        boolean asked = host.wantsJansi();
        if (host.isWindows() && !asked && CodePage.of(host, destination) == null) {
            return Audience.nobody(stream + " is not a terminal");
        }
        StreamKind kind = asked || host.isWindows() ? host.connectJansi(destination) : StreamKind.UNKNOWN;
        String remark = asked ? ", says Jansi" : "";
        if (kind == StreamKind.UNKNOWN) {
            kind = host.kindOf(destination);
            remark = asked ? " (Jansi is unavailable)" : "";
        }
        if (kind == StreamKind.TERMINAL) {
            return new Finding<>(Screen.TERMINAL, stream + " is a terminal" + remark);
        }
        if (kind == StreamKind.LEGACY_CONSOLE) {
            return new Finding<>(Screen.LEGACY_CONSOLE, stream + " is a Windows console without VT mode");
        }
        return kind == StreamKind.UNKNOWN
                ? fromJdkConsole(host, destination)
                : Audience.nobody(stream + " is not a terminal" + remark);
    }

    private static Finding<Screen> fromJdkConsole(Host host, Destination destination) {
        // The JDK's console says nothing of stderr, which "2>errors.log" may have redirected.
        if (destination != Destination.STDOUT || !host.hasTerminalConsole()) {
            return Audience.nobody(destination.streamName() + " is not known to be a terminal");
        }
        // Windows Terminal and VS Code start in VT mode. The classic console would show our codes as text.
        boolean obeysCodes = !host.isWindows()
                || !host.variable("WT_SESSION").isEmpty()
                || !host.variable("TERM_PROGRAM").isEmpty();
        return obeysCodes
                ? new Finding<>(Screen.TERMINAL, "stdout is a terminal")
                : new Finding<>(
                        Screen.LEGACY_CONSOLE,
                        "stdout is a Windows console, whose VT mode needs Jansi and --enable-native-access=ALL-UNNAMED");
    }
}
