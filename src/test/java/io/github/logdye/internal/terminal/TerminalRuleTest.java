package io.github.logdye.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.style.ColorDepth;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fusesource.jansi.AnsiColors;
import org.fusesource.jansi.AnsiMode;
import org.fusesource.jansi.AnsiPrintStream;
import org.fusesource.jansi.AnsiType;
import org.fusesource.jansi.io.AnsiOutputStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Systems that cannot be real in a test run: Windows, and a Unix with neither /proc nor macOS's /dev/fd. */
class TerminalRuleTest {
    private static FakeHost windows(String words, StreamKind answer) {
        FakeHost host = new FakeHost("-Dos.name=Windows " + words);
        host.streams = StreamKind.UNKNOWN;
        host.answer = answer;
        return host;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Windows | STDOUT | TERMINAL       | ANSI_16 | stdout is a terminal
            Windows | STDERR | TERMINAL       | ANSI_16 | stderr is a terminal
            Windows | STDERR | PIPE           | NONE    | stderr is not a terminal
            Windows | STDOUT | LEGACY_CONSOLE | NONE    | stdout is a Windows console without VT mode
            Windows | STDOUT | UNKNOWN        | NONE    | stdout is a Windows console, whose VT mode needs Jansi and --enable-native-access=ALL-UNNAMED
            Windows | STDERR | UNKNOWN        | NONE    | stderr is not known to be a terminal
            FreeBSD | STDOUT | PIPE           | ANSI_16 | stdout is a terminal
            FreeBSD | STDERR | TERMINAL       | NONE    | stderr is not known to be a terminal
            """)
    void theJdksConsoleSpeaksForStdoutWhereWindowsDoesNot(
            String system, Destination destination, StreamKind answer, ColorDepth depth, String reason) {
        FakeHost host = windows("-Dstdout.encoding=cp437 -Dstderr.encoding=cp437 -Dos.name=" + system, answer);
        host.console = true;

        assertThat(ColorDetector.detect(host.audience(destination), ColorMode.AUTO, null))
                .isEqualTo(new Detection(depth, reason, null));
    }

    @ParameterizedTest
    @CsvSource({
        "-Dsun.stdout.encoding=cp850,  Cp1252, IBM850",
        "-Dsun.stdout.encoding=cp65001, Cp1252, UTF-8",
        "-Dsun.stderr.encoding=cp850,  Cp1252,",
        "-Dstdout.encoding=cp1252,     Cp1252, windows-1252",
        "-Dstdout.encoding=Cp1252,     Cp1252,",
        "-Dstdout.encoding=ms932,      MS932,  windows-31j",
        "-Dstdout.encoding=MS932,      MS932,",
        "-Dstdout.encoding=UTF-8,      UTF-8,  UTF-8",
        "-Dstdout.encoding=cp720,      Cp1256, US-ASCII"
    })
    void windowsIsAskedOnlyWhereTheJdkHasNotedACodePage(String property, String nativeEncoding, Charset codePage) {
        FakeHost host = windows(property + " -Dnative.encoding=" + nativeEncoding, StreamKind.TERMINAL);
        Audience audience = host.audience(Destination.STDOUT);

        assertThat(audience.codePage()).isEqualTo(codePage);
        assertThat(audience.isPerson()).isEqualTo(codePage != null);
        assertThat(host.nativeCalls).hasSize(codePage != null ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({
        "WT_SESSION=0b1c,     TRUE_COLOR, 120",
        "TERM_PROGRAM=vscode, TRUE_COLOR, 120",
        "COLUMNS=90,          NONE,       90"
    })
    void withoutJansiAConsoleIsFittedAndHasColourWhereItStartsInVtMode(String variable, ColorDepth depth, int cells) {
        FakeHost host = windows("-Dstdout.encoding=cp437 " + variable, StreamKind.UNKNOWN);
        host.console = true;
        Audience audience = host.audience(Destination.STDOUT);

        assertThat(ColorDetector.detect(audience, ColorMode.AUTO, null).depth()).isEqualTo(depth);
        assertThat(TerminalWidth.of(audience, FitMode.AUTO, TerminalWidth.AUTO, Assertions::fail)
                        .cells())
                .isEqualTo(cells);
    }

    @Test
    void aPipeHasNoCodePageWhateverThePropertySays() {
        FakeHost host = windows("-Dstdout.encoding=cp437 LOGDYE_SCREEN=true", StreamKind.PIPE);

        assertThat(host.audience(Destination.STDOUT).codePage()).isNull();
    }

    @Test
    void intelliJsPipesCostNoNativeCall() {
        FakeHost host = windows("-Dstdout.encoding=UTF-8", StreamKind.PIPE);
        host.intelliJ = true;

        assertThat(host.audience(Destination.STDOUT).isPerson()).isTrue();
        assertThat(host.nativeCalls).isEmpty();
    }

    @Test
    void demandedColourSwitchesVtModeOnToo() {
        FakeHost host = windows("-Dstdout.encoding=cp437 FORCE_COLOR=1 LOGDYE_SCREEN=false", StreamKind.TERMINAL);

        ColorDetector.detect(host.audience(Destination.STDOUT), ColorMode.AUTO, null);

        assertThat(host.nativeCalls).containsExactly(Destination.STDOUT);
    }

    @ParameterizedTest
    @CsvSource({
        "VirtualTerminal, TERMINAL, true",
        "Native, TERMINAL, false",
        "Emulation, LEGACY_CONSOLE, false",
        "Redirected, PIPE, false",
        "Unsupported, UNKNOWN, false"
    })
    void vtModeIsSwitchedOnWithoutReplacingSystemOut(AnsiType type, StreamKind answer, boolean switched)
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
