package io.github.logdye.terminal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.style.ColorDepth;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fusesource.jansi.AnsiColors;
import org.fusesource.jansi.AnsiMode;
import org.fusesource.jansi.AnsiPrintStream;
import org.fusesource.jansi.AnsiType;
import org.fusesource.jansi.io.AnsiOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Systems that cannot be real in a test run: Windows, and a Unix with neither /proc nor macOS's /dev/fd. */
class TerminalRuleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Windows | STDOUT | TERMINAL       | ANSI_16 | stdout is a terminal, says Jansi
            Windows | STDERR | TERMINAL       | ANSI_16 | stderr is a terminal, says Jansi
            Windows | STDERR | REDIRECTED     | NONE    | stderr is not a terminal, says Jansi
            Windows | STDOUT | LEGACY_CONSOLE | NONE    | stdout is a Windows console without VT mode
            Windows | STDOUT | UNAVAILABLE    | ANSI_16 | stdout is a terminal, but VT mode needs Jansi
            Windows | STDERR | UNAVAILABLE    | NONE    | stderr is not known to be a terminal
            FreeBSD | STDOUT | REDIRECTED     | ANSI_16 | stdout is a terminal
            FreeBSD | STDERR | TERMINAL       | NONE    | stderr is not known to be a terminal
            """)
    void theJdksConsoleSpeaksForStdoutAndOnWindowsJansiHasTheLastWord(
            String system, Destination destination, JansiAnswer jansi, ColorDepth depth, String reason) {
        FakeHost host = new FakeHost("-Dos.name=" + system);
        host.streams = StreamKind.UNKNOWN;
        host.console = true;
        host.jansi = jansi;

        assertThat(ColorDetector.detect(host.audience(destination), ColorMode.AUTO, null))
                .isEqualTo(new Detection(depth, reason, null));
    }

    @ParameterizedTest
    @CsvSource({
        "FORCE_COLOR=1, false, false, ANSI_16, true",
        "LOGDYE_COLOR=256, true, false, ANSI_256, true",
        "NO_COLOR=1, true, false, NONE, false",
        "CI=true, false, false, NONE, false",
        "CI=, false, true, ANSI_16, false"
    })
    void windowsLoadsJansiOnlyWhenAConsoleMayGetColour(
            String variable, boolean console, boolean intelliJ, ColorDepth depth, boolean loaded) {
        FakeHost host = new FakeHost("-Dos.name=Windows " + variable);
        host.streams = StreamKind.UNKNOWN;
        host.console = console;
        host.intelliJ = intelliJ;

        assertThat(ColorDetector.detect(host.audience(Destination.STDERR), ColorMode.AUTO, null)
                        .depth())
                .isEqualTo(depth);
        assertThat(host.jansiCalls).isEqualTo(loaded ? List.of(Destination.STDERR) : List.of());
    }

    @ParameterizedTest
    @CsvSource({
        "VirtualTerminal, TERMINAL, true",
        "Native, TERMINAL, false",
        "Emulation, LEGACY_CONSOLE, false",
        "Redirected, REDIRECTED, false",
        "Unsupported, UNAVAILABLE, false"
    })
    void vtModeIsSwitchedOnWithoutReplacingSystemOut(AnsiType type, JansiAnswer answer, boolean switched)
            throws IOException {
        PrintStream before = System.out;
        AtomicBoolean vtMode = new AtomicBoolean();
        var console = new AnsiOutputStream(
                OutputStream.nullOutputStream(),
                () -> 80,
                AnsiMode.Default,
                null,
                type,
                AnsiColors.Colors16,
                StandardCharsets.UTF_8,
                () -> vtMode.set(true),
                () -> vtMode.set(false),
                false);

        assertThat(JansiBridge.connect(new AnsiPrintStream(console, true))).isEqualTo(answer);
        assertThat(vtMode.get()).isEqualTo(switched);
        assertThat(System.out).isSameAs(before);
    }
}
