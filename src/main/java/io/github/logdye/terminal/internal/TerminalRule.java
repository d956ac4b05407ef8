package io.github.logdye.terminal.internal;

import io.github.logdye.terminal.internal.Audience.Finding;
import io.github.logdye.terminal.internal.Audience.Screen;

/** Tests whether stdout or stderr is a terminal. */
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
        if (!host.property("logdye.jansi").strip().equalsIgnoreCase("true")) {
            return inPureJava();
        }
        JansiAnswer answer = host.connectJansi(destination);
        if (answer != JansiAnswer.UNAVAILABLE) {
            return fromJansi(answer);
        }
        Finding found = inPureJava();
        return new Finding(found.screen(), found.reason() + " (Jansi is unavailable)");
    }

    private Finding inPureJava() {
        StreamKind kind = host.kindOf(destination);
        if (kind == StreamKind.TERMINAL) {
            return terminal(stream + " is a terminal");
        }
        if (kind != StreamKind.UNKNOWN) {
            return Audience.nobody(stream + " is not a terminal");
        }
        if (host.hasTerminalConsole()) {
            // Windows needs Jansi for VT mode in any case, and Jansi knows each stream.
            JansiAnswer answer = host.isWindows() ? host.connectJansi(destination) : JansiAnswer.UNAVAILABLE;
            if (answer != JansiAnswer.UNAVAILABLE) {
                return fromJansi(answer);
            }
            // The JDK's console says nothing of stderr, which "2>errors.log" may have redirected.
            if (destination == Destination.STDOUT) {
                return terminal(
                        host.isWindows() ? "stdout is a terminal, but VT mode needs Jansi" : "stdout is a terminal");
            }
        }
        return Audience.nobody(stream + " is not known to be a terminal");
    }

    private Finding fromJansi(JansiAnswer answer) {
        if (answer == JansiAnswer.TERMINAL) {
            return terminal(stream + " is a terminal, says Jansi");
        }
        if (answer == JansiAnswer.LEGACY_CONSOLE) {
            return new Finding(Screen.LEGACY_CONSOLE, stream + " is a Windows console without VT mode");
        }
        return Audience.nobody(stream + " is not a terminal, says Jansi");
    }

    private static Finding terminal(String reason) {
        return new Finding(Screen.TERMINAL, reason);
    }
}
