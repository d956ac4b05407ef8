package io.github.logdye.internal.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An IDE links a frame by its whole name, so the screen must know one. */
class IdeDetectionTest {
    private static boolean isInIde(FakeHost host) {
        host.columns = () -> 80;
        return TerminalWidth.of(host.audience(Destination.STDOUT), FitMode.AUTO, TerminalWidth.AUTO, warning -> {})
                .isInIde();
    }

    @ParameterizedTest
    @CsvSource({
        "TERM=xterm, false",
        "TERM=xterm TERM_PROGRAM=vscode, true",
        "TERM=xterm TERMINAL_EMULATOR=JetBrains-JediTerm, true"
    })
    void anIdesTerminalNamesItself(String environment, boolean isIde) {
        FakeHost host = new FakeHost(environment);
        host.streams = StreamKind.TERMINAL;

        assertThat(isInIde(host)).isEqualTo(isIde);
    }

    @Test
    void intelliJsRunConsoleIsOne() {
        FakeHost host = new FakeHost(null);
        host.intelliJ = true;

        assertThat(isInIde(host)).isTrue();
    }
}
