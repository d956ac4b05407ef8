package io.github.logdye.internal.terminal;

import io.github.logdye.internal.terminal.Audience.Finding;
import io.github.logdye.internal.terminal.Audience.Screen;

/** Tests whether stdout or stderr is a terminal, and switches a Windows console to VT mode. */
final class TerminalRule {
    private final Host host;
    private final Destination destination;
    private final String stream;

    TerminalRule(Host host, Destination destination) {
        this.host = host;
        this.destination = destination;
        this.stream = destination.streamName();
    }

    Finding decide() {
        if (!host.wantsJansi()) {
            return unasked();
        }
        NativeAnswer answer = host.connectJansi(destination);
        if (answer != NativeAnswer.UNAVAILABLE) {
            return from(answer, ", says Jansi");
        }
        Finding found = unasked();
        return new Finding(found.screen(), found.reason() + " (Jansi is unavailable)");
    }

    private Finding unasked() {
        if (host.isWindows()) {
            return onWindows();
        }
        return switch (host.kindOf(destination)) {
            case TERMINAL -> from(NativeAnswer.TERMINAL, "");
            case PIPE, FILE -> from(NativeAnswer.REDIRECTED, "");
            case UNKNOWN -> fromJdkConsole("");
        };
    }

    private Finding onWindows() {
        if (CodePage.of(host, destination) == null) {
            return from(NativeAnswer.REDIRECTED, "");
        }
        NativeAnswer answer = host.connectWindowsConsole(destination);
        return answer == NativeAnswer.UNAVAILABLE
                ? fromJdkConsole(", but VT mode could not be switched on")
                : from(answer, "");
    }

    // The JDK's console says nothing of stderr, which "2>errors.log" may have redirected.
    private Finding fromJdkConsole(String remark) {
        return destination == Destination.STDOUT && host.hasTerminalConsole()
                ? from(NativeAnswer.TERMINAL, remark)
                : Audience.nobody(stream + " is not known to be a terminal");
    }

    private Finding from(NativeAnswer answer, String remark) {
        return switch (answer) {
            case TERMINAL -> new Finding(Screen.TERMINAL, stream + " is a terminal" + remark);
            case LEGACY_CONSOLE -> new Finding(Screen.LEGACY_CONSOLE, stream + " is a Windows console without VT mode");
            case REDIRECTED, UNAVAILABLE -> Audience.nobody(stream + " is not a terminal" + remark);
        };
    }
}
