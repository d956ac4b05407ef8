package io.github.logdye.internal.terminal;

import static io.github.logdye.testing.ChildJvm.Sink.TERMINAL;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class TerminalWidthTest {
    private final List<String> warnings = new ArrayList<>();
    private final ChildJvm child = ChildJvm.running(WidthReport.class).stdin("typed");

    private TerminalWidth width(FakeHost host, Destination destination, int columns, FitMode fit, int setting) {
        host.columns = () -> columns;
        return TerminalWidth.of(host.audience(destination), fit, setting, warnings::add);
    }

    @ParameterizedTest
    @CsvSource({
        "TERMINAL, 100, AUTO,   0,  , 100",
        "TERMINAL, 0,   AUTO,   0,  , 0",
        "TERMINAL, 0,   AUTO,   90, , 0",
        "TERMINAL, -1,  AUTO,   0,  , 0",
        "TERMINAL, -1,  AUTO,   90, COLUMNS=70, 90",
        "TERMINAL, -1,  AUTO,   0,  COLUMNS=70, 70",
        "TERMINAL, 100, AUTO,   0,  CI=true FORCE_COLOR=1, 0",
        "TERMINAL, 5,   AUTO,   0,  , 20",
        "TERMINAL, 100, AUTO,   90, , 90",
        "TERMINAL, 100, NEVER,  90, , 0",
        "TERMINAL, 100, ALWAYS, 0,  , 100",
        "TERMINAL, 100, AUTO,   0,  NO_COLOR=1, 100",
        "TERMINAL, 100, AUTO,   0,  TERM=dumb, 0",
        "PIPE,     100, AUTO,   90, FORCE_COLOR=1, 0",
        "PIPE,     100, ALWAYS, 0,  , 120",
        "PIPE,     100, COLUMNS, 0, , 0",
        "TERMINAL, 100, NEVER,  0,  LOGDYE_FIT=columns, 100",
        "TERMINAL, 100, NEVER,  0,  -Dlogdye.fit=columns, 100",
        "PIPE,     100, AUTO,   0,  LOGDYE_SCREEN=true, 120",
        "PIPE,     100, AUTO,   0,  LOGDYE_SCREEN=true COLUMNS=90, 90",
        "PIPE,     100, AUTO,   70, LOGDYE_SCREEN=true COLUMNS=90, 70",
        "PIPE,     100, AUTO,   0,  LOGDYE_SCREEN=true COLUMNS=5, 20",
        "PIPE,     100, AUTO,   0,  LOGDYE_SCREEN=true COLUMNS=0, 120",
        "PIPE,     100, AUTO,   0,  LOGDYE_SCREEN=true COLUMNS=id;name, 120",
        "PIPE,     100, NEVER,  0,  LOGDYE_SCREEN=true, 0",
        "PIPE,     100, AUTO,   0,  COLUMNS=90, 0",
        "TERMINAL, 100, AUTO,   0,  LOGDYE_SCREEN=true COLUMNS=90, 100",
        "TERMINAL, 0,   AUTO,   0,  LOGDYE_SCREEN=true COLUMNS=90, 90",
        "TERMINAL, 100, AUTO,   0,  LOGDYE_SCREEN=false, 0",
        "TERMINAL, 100, ALWAYS, 0,  LOGDYE_SCREEN=false, 120",
        "PIPE,     100, NEVER,  0,  LOGDYE_FIT=Always LOGDYE_WIDTH=70, 70",
        "TERMINAL, 100, NEVER,  90, LOGDYE_FIT=never LOGDYE_WIDTH=70 -Dlogdye.fit=auto -Dlogdye.width=auto, 100"
    })
    void theStreamAndTheSettingsDecide(
            StreamKind kind, int columns, FitMode fit, int setting, String environment, int expected) {
        FakeHost host = new FakeHost(environment);
        host.streams = kind;

        assertThat(width(host, Destination.STDOUT, columns, fit, setting).cells())
                .isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aFileIgnoresTheEnvironmentAndIsNeverWatched() {
        FakeHost host = new FakeHost("LOGDYE_FIT=always LOGDYE_WIDTH=70 LOGDYE_SCREEN=true");
        host.streams = StreamKind.TERMINAL;
        TerminalWidth forced = width(host, Destination.OTHER, 100, FitMode.ALWAYS, 90);

        assertThat(width(host, Destination.OTHER, 100, FitMode.AUTO, 0).cells()).isZero();
        assertThat(forced.cells()).isEqualTo(90);
        assertThat(forced.isWatched()).isFalse();
    }

    @Test
    void intelliJsConsoleIsWatchedUnlessRedirected() {
        FakeHost host = new FakeHost(null);
        host.intelliJ = true;
        assertThat(width(host, Destination.STDOUT, 0, FitMode.AUTO, 0).cells()).isEqualTo(160);

        host.streams = StreamKind.FILE;
        assertThat(width(host, Destination.STDOUT, 0, FitMode.AUTO, 0).cells()).isZero();
    }

    @Test
    void aBadOverrideIsNamedAndIgnored() {
        FakeHost host = new FakeHost("-Dlogdye.fit=yes LOGDYE_WIDTH=5");

        assertThat(width(host, Destination.STDOUT, 0, FitMode.ALWAYS, 90).cells())
                .isEqualTo(90);
        assertThat(warnings)
                .containsExactly(
                        "Ignoring -Dlogdye.fit=\"yes\": use one of auto, always, never, columns.",
                        "Ignoring LOGDYE_WIDTH=\"5\": use auto, or a number of cells from 20 to 10000.");
    }

    @Test
    void eventsGoOnWhileAMeasurementHangs() throws InterruptedException {
        FakeHost host = new FakeHost(null);
        host.streams = StreamKind.TERMINAL;
        AtomicInteger asked = new AtomicInteger();
        CompletableFuture<Integer> answer = new CompletableFuture<>();
        host.columns = () -> asked.incrementAndGet() == 1 ? 100 : answer.join();
        TerminalWidth width = TerminalWidth.of(host.audience(Destination.STDOUT), FitMode.AUTO, 0, warnings::add);

        for (int tries = 0; tries < 600 && asked.get() < 2; tries++) {
            assertThat(width.cells()).isEqualTo(100);
            Thread.sleep(100);
        }

        assertThat(width.cells()).isEqualTo(100);
        assertThat(asked).hasValue(2);
        answer.complete(0);
    }

    @ParameterizedTest
    @CsvSource({"STDOUT, false", "STDERR, false", "STDOUT, true"})
    @EnabledOnOs(OS.LINUX)
    void aRealTerminalIsFollowedAndNothingIsLeftBehind(Destination stream, boolean jansi) {
        child.args(stream.name(), "100", "70").options("-Dlogdye.jansi=" + jansi);
        if (jansi) {
            // Whoever asks for Jansi on JDK 24 or later gets the JDK's warning without this.
            child.options("--enable-native-access=ALL-UNNAMED");
        }

        Result result = (stream == Destination.STDOUT ? child.stdout(TERMINAL) : child.stderr(TERMINAL)).run();

        assertThat(result).isEqualTo(new Result(0, "100 70 processes=0 stdin=typed", ""));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aTerminalWithNoSizeIsUnattended() {
        assertThat(child.stdout(TERMINAL).args("STDOUT", "0").run())
                .isEqualTo(new Result(0, "0 processes=0 stdin=typed", ""));
    }

    @ParameterizedTest
    @CsvSource({"COLUMNS, 90", "LOGDYE_WIDTH, 70"})
    @EnabledOnOs(OS.LINUX)
    void aTerminalWithNoSttyIsFittedToTheWidthGiven(String variable, String cells, @TempDir Path folder)
            throws IOException {
        Path stty = Files.writeString(folder.resolve("stty"), """
                #!/bin/sh
                if [ "$1" = size ]; then exit 127; else PATH=${PATH#*:} exec stty "$@"; fi
                """);
        assertThat(stty.toFile().setExecutable(true)).isTrue();
        child.env("PATH", folder + File.pathSeparator + System.getenv("PATH")).env(variable, cells);

        assertThat(child.stdout(TERMINAL).args("STDOUT", "100").run())
                .isEqualTo(new Result(0, cells + " processes=0 stdin=typed", ""));
    }

    @ParameterizedTest
    @CsvSource({"exec sleep 100", "echo nonsense", "echo broken >&2; exit 1"})
    @EnabledOnOs(OS.LINUX)
    void aBrokenSttyLeavesTheOutputUnfitted(String script, @TempDir Path folder) throws IOException {
        Path stty = Files.writeString(folder.resolve("stty"), """
                #!/bin/sh
                if [ "$1" = size ]; then %s; else PATH=${PATH#*:} exec stty "$@"; fi
                """.formatted(script));
        assertThat(stty.toFile().setExecutable(true)).isTrue();
        child.env("PATH", folder + File.pathSeparator + System.getenv("PATH"));

        assertThat(child.stdout(TERMINAL).args("STDOUT", "100").run())
                .isEqualTo(new Result(0, "0 processes=0 stdin=typed", ""));
    }
}
