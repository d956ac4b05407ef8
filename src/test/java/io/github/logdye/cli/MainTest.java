package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real process on real pipes, with a small heap. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag("slow")
class MainTest {
    @TempDir
    Path directory;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void endProcesses() {
        started.forEach(Process::destroyForcibly);
    }

    @ParameterizedTest
    @ValueSource(strings = {"strip", "html", "view"})
    void eachLineComesOutWhileTheInputIsStillOpen(String command) throws Exception {
        Process process = start(command);
        BufferedReader out = process.inputReader(UTF_8);
        try (OutputStream in = process.getOutputStream()) {
            for (String word : List.of("1st", "2nd")) {
                in.write(("\033[1m" + word + "\033[0m\n").getBytes(UTF_8));
                in.flush();

                assertThat(out.lines().anyMatch(line -> line.contains(word))).isTrue();
            }
        }
        assertThat(process.waitFor()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"strip", "html", "view"})
    void aClosedPipeEndsQuietly(String command) throws Exception {
        Process process = start(command);
        process.getInputStream().close();
        process.getOutputStream().write("line\n".getBytes(UTF_8));
        process.getOutputStream().flush();

        assertThat(process.waitFor()).isZero();
        assertThat(process.getErrorStream()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"strip", "html", "view"})
    void oneLineLargerThanTheHeapStreamsThrough(String command) throws Exception {
        Path file = directory.resolve("big.log");
        byte[] part = ("\033[32m" + "x".repeat(1000)).getBytes(UTF_8);
        try (OutputStream out = Files.newOutputStream(file)) {
            for (int i = 0; i < 40_000; i++) {
                out.write(part);
            }
        }

        Process process = start(command, file.toString());
        long written = process.getInputStream().transferTo(OutputStream.nullOutputStream());

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
        assertThat(written).isBetween(40_000_000L, command.equals("html") ? 44_000_000L : 40_001_000L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"view --stack-traces=compact", "html"})
    void whatWaitsForTheNextLineComesOutWhenNoneComes(String command) throws Exception {
        Process process = start(command.split(" ", -1));
        BufferedReader out = process.inputReader(UTF_8);
        OutputStream in = process.getOutputStream();
        for (String line : List.of("{\"level\":\"INFO\",\"message\":\"%s\"}", "java.io.IOException: %s")) {
            in.write((line.formatted("awaited") + "\n").getBytes(UTF_8));
            in.flush();

            assertThat(out.lines().anyMatch(shown -> shown.contains("awaited"))).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"view --color=16 --width=500 --stack-traces=compact", "html --grep=.", "view --width=500"})
    void eventsThatSwellWhenShownFitASmallHeap(String command) throws Exception {
        String prefix = "p".repeat(200) + "-1 | ";
        String event = prefix + "{\"level\":\"INFO\",\"message\":\"日%s\"}\n";
        Path file = Files.writeString(
                directory.resolve("odd.log"),
                event.formatted("\177".repeat(260_000))
                        + event.formatted("' ".repeat(130_000))
                        + event.formatted(("1 ".repeat(24) + "\\n").repeat(5_000))
                        + prefix + "a.Error: long\n" + (prefix + "1\n").repeat(50_000)
                        + IntStream.range(0, 20).mapToObj(MainTest::longTrace).collect(Collectors.joining()));

        List<String> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
        arguments.add(file.toString());
        Process process = startWith("-Xmx32m", arguments.toArray(String[]::new));
        long written = process.getInputStream().transferTo(OutputStream.nullOutputStream());

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
        assertThat(written).isGreaterThan(10_000_000);
    }

    private static String longTrace(int number) {
        String frames = ("\\tat a.B.c(B.java:1)\\n\\tat a." + "日".repeat(60) + ".c(B.java:1)\\n").repeat(2_000);
        return "{\"time\":1798106401,\"level\":\"INFO\",\"msg\":\"m\",\"stack_trace\":\"a.E" + number + "Error\\n"
                + frames + "\"}\n";
    }

    @Test
    void theSettingsForTrafficHoldOnAScreen() throws Exception {
        String event =
                "{\"time\":1798106401,\"level\":\"INFO\",\"msg\":\"up\",\"job\":\"job-4736\",\"stack_trace\":\"a.Error\\n"
                        + "\\tat a.B.c(B.java:1)\\n\\tat a.B.d(B.java:2)\"}\n";
        Path file = Files.writeString(directory.resolve("jobs.json"), event + event);
        Process process =
                startWith("-Dlogdye.requestKeys=job -Dlogdye.repeats=keep", "view", "--width=80", file.toString());
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
                .contains(" 4736 up")
                .doesNotContain("job=", "same frames");
    }

    @Test
    void aThousandFilesThatAllOverlapAreMergedWithFewDescriptors() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        for (int i = 0; i < 1000; i++) {
            String event = "2026-05-04 10:00:%02d.%03d INFO " + "x".repeat(20_000) + "\n";
            Files.writeString(
                    directory.resolve("pod-" + i + ".log"),
                    event.formatted(0, i) + event.formatted(1, i) + event.formatted(2, i));
        }
        List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", "ulimit -n 256 && exec \"$@\"", "sh"));
        command.addAll(javaCommand("-Xmx256m", "view", directory.toString()));

        Process process = start(command);

        assertThat(process.inputReader(UTF_8)
                        .lines()
                        .map(line -> line.substring(line.indexOf('|'), line.indexOf("INFO")))
                        .toList())
                .hasSize(3000)
                .isSorted();
        assertThat(process.getErrorStream()).isEmpty();
    }

    private Process start(String... arguments) throws IOException {
        return startWith("-Xmx16m", arguments);
    }

    private Process startWith(String options, String... arguments) throws IOException {
        return start(javaCommand(options, arguments));
    }

    private static List<String> javaCommand(String options, String... arguments) {
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");

        List<String> command = new ArrayList<>(List.of(java.toString()));
        command.addAll(List.of(options.split(" ", -1)));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    private Process start(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        // The launcher announces these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process = builder.start();
        started.add(process);
        return process;
    }
}
