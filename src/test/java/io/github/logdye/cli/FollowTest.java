package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Each step waits until the output shows the one before, so a line that never comes times out. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FollowTest {
    @TempDir
    Path folder;

    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();
    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private Thread command = new Thread();

    @AfterEach
    void stop() throws InterruptedException {
        command.interrupt();
        command.join();
    }

    @Test
    void itShowsTheEndAndGoesOnThroughRenamingAndTruncation() throws IOException {
        Path log = folder.resolve("app.log");
        append(
                log,
                IntStream.range(0, 20_000)
                        .mapToObj(i -> "10:00:00 INFO old " + i + "\n")
                        .collect(Collectors.joining()));
        follow(log.toString());
        await("old 19999");

        append(log, "10:00:01 INFO last of the old file\n");
        Files.move(log, folder.resolve("app.1.log"));
        append(log, "10:00:02 INFO first of the new file\n");
        await("first of the new");
        Files.writeString(log, "10:00:03 INFO cut\n");
        await("cut");

        assertThat(shown.toString(UTF_8))
                .hasLineCount(13)
                .startsWith("10:00:00 INFO old 19990\n")
                .containsSubsequence("last of", "first of", "cut");
        assertThat(errors.toString(UTF_8)).isEmpty();
    }

    @Test
    void aFoldersNewFilesAreFollowedButNotThoseThatWereOnlyRenamed() throws IOException {
        Path log = folder.resolve("app.log");
        append(log, "10:00:00 INFO one\n");
        follow(folder.toString());
        await("one");

        Files.move(log, folder.resolve("app.1.log"));
        append(log, "10:00:01 INFO two\n");
        append(folder.resolve("app.2026-05-05.log"), "10:00:02 INFO three\n");
        await("two");
        await("three");

        assertThat(shown.toString(UTF_8)).hasLineCount(3);
    }

    @Test
    void severalFilesStartInTimeOrderWithLabels() throws IOException {
        append(folder.resolve("a.log"), "10:00:00 INFO 1st\n10:00:02 INFO 3rd\n");
        append(folder.resolve("b.log"), "10:00:01 INFO 2nd\n");
        follow(folder.resolve("a.log").toString(), folder.resolve("b.log").toString());
        await("3rd");

        append(folder.resolve("b.log"), "10:00:03 INFO 4th\n");
        await("4th");

        assertThat(shown.toString(UTF_8).replaceAll(" 10.* ", " ")).isEqualTo("a | 1st\nb | 2nd\na | 3rd\nb | 4th\n");
    }

    @Test
    void aMissingFileIsReportedAndAPipeIsReadToItsEnd() {
        Run run = Run.of("INFO piped\n", "view", "-f", "absent.log");

        assertThat(run.stderr).contains("absent.log: no such file");
        assertThat(run.exitCode).isEqualTo(1);
        assertThat(Run.of("INFO piped\n", "view", "-f").text()).isEqualTo("INFO piped\n");
    }

    private void follow(String... files) {
        Streams streams = new Streams(InputStream.nullInputStream(), shown, new PrintStream(errors, true, UTF_8));
        String[] args = Stream.concat(Stream.of("view", "-f"), Stream.of(files)).toArray(String[]::new);
        command = new Thread(() -> Main.run(streams, args));
        command.start();
    }

    private void await(String text) {
        while (!shown.toString(UTF_8).contains(text) && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(1_000_000);
        }
    }

    private static void append(Path file, String text) throws IOException {
        Files.writeString(file, text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }
}
