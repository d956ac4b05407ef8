package io.github.logdye.cli;

import static io.github.logdye.cli.ViewJsonTest.view;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.rolling.FixedWindowRollingPolicy;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Merging, time windows, surrounding events and exclusion. */
class IncidentTest {
    @TempDir
    Path folder;

    @Test
    void twoNodesRolledFilesGiveTheErrorsOfAWindowWithWhatSurroundsThem() throws IOException {
        LocalDateTime start = LocalDate.now(ZoneId.systemDefault()).atTime(9, 40);
        String node1 = rolledByLogback("node1", "gz", start);
        String node2 = rolledByLogback("node2", "zip", start.plusSeconds(5));

        String shown = view(
                "",
                node1,
                node2,
                "--since",
                "09:55",
                "--until",
                "10:05",
                "--level",
                "error",
                "-C",
                "2",
                "--exclude",
                "NetworkClient",
                "--mask",
                "secrets");

        // Each node logs every ten seconds. Every 100th event fails, and every 3rd is the noisy client's.
        assertThat(shown.replaceAll("\\d{4}-\\d\\d-\\d\\d |,000|shop.Pay - |\t", ""))
                .isEqualToNormalizingNewlines("""
                node1 | 09:56:20 INFO Order 98 password=***
                node2 | 09:56:25 INFO Order 98 password=***
                node1 | 09:56:40 ERROR Order 100 password=***
                node1 | java.io.IOException: token=***
                node1 | at shop.Pay.run(Pay.java:7)
                node2 | 09:56:45 ERROR Order 100 password=***
                node2 | java.io.IOException: token=***
                node2 | at shop.Pay.run(Pay.java:7)
                node1 | 09:56:50 INFO Order 101 password=***
                node2 | 09:56:55 INFO Order 101 password=***
                """);
        assertThat(Run.of("", "html", node1, node2, "--mask=secrets").text())
                .contains("node2", "***")
                .doesNotContain("hunter");
        assertThat(view("", node1)
                        .lines()
                        .filter(line -> line.contains("Order"))
                        .map(line -> line.replaceAll(".*Order (\\d+).*", "$1")))
                .containsExactlyElementsOf(
                        IntStream.range(0, 300).mapToObj(Integer::toString).toList());
        assertThat(view("", node1)).doesNotContain(" | ");
    }

    private String rolledByLogback(String node, String ending, LocalDateTime start) {
        LoggerContext context = new LoggerContext();
        Path logs = folder.resolve(node).resolve("logs");
        RollingFileAppender<ILoggingEvent> appender = new RollingFileAppender<>();
        appender.setContext(context);
        appender.setFile(logs.resolve("app.log").toString());
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setPattern("%d %level %logger - %msg%n%ex");
        encoder.start();
        appender.setEncoder(encoder);
        FixedWindowRollingPolicy rolling = new FixedWindowRollingPolicy();
        rolling.setContext(context);
        rolling.setParent(appender);
        rolling.setMaxIndex(20);
        rolling.setFileNamePattern(logs.resolve("app.%i.log." + ending).toString());
        rolling.start();
        appender.setRollingPolicy(rolling);
        SizeBasedTriggeringPolicy<ILoggingEvent> never = new SizeBasedTriggeringPolicy<>();
        never.start();
        appender.setTriggeringPolicy(never);
        appender.start();
        for (int i = 0; i < 300; i++) {
            IOException failure = new IOException("token=hunter3");
            failure.setStackTrace(new StackTraceElement[] {new StackTraceElement("shop.Pay", "run", "Pay.java", 7)});
            boolean fails = i % 100 == 0;
            LoggingEvent event = new LoggingEvent(
                    "",
                    context.getLogger(i % 3 == 0 ? "kafka.NetworkClient" : "shop.Pay"),
                    fails ? Level.ERROR : Level.INFO,
                    "Order " + i + " password=hunter2",
                    fails ? failure : null,
                    null);
            event.setInstant(
                    start.plusSeconds(10L * i).atZone(ZoneId.systemDefault()).toInstant());
            event.setMDCPropertyMap(Map.of());
            appender.doAppend(event);
            if (i % 25 == 24) {
                appender.rollover();
            }
        }
        appender.stop();
        assertThat(logs.resolve("app.12.log." + ending)).exists();
        return logs.toString();
    }

    @Test
    void zonesJsonAndLinesWithNoTimeFallIntoPlace() throws IOException {
        String berlin = file(
                "berlin.log", "banner\n2026-05-04T12:00:01+02:00 INFO 1st\nmore\n2026-05-04T12:00:03+02:00 INFO 3rd\n");
        String json = file("cloud.json", "{\"time\":\"2026-05-04T10:00:02Z\",\"level\":\"INFO\",\"msg\":\"2nd\"}\n");

        assertThat(view("2026-05-04T10:00:04Z INFO 4th\n", "--merge", "-", json, berlin))
                .containsSubsequence(
                        "berlin | banner", "1st", "berlin | more", "cloud  | ", "2nd", "3rd", "stdin  | ", "4th");
    }

    @Test
    void aLogWithNoDatesPassesMidnight() throws IOException {
        String a = file("a.log", "23:59:58 INFO 1st\n00:00:02 INFO 3rd\n");
        String b = file("b.log", "23:59:59 INFO 2nd\n00:00:03 INFO 4th\n");

        assertThat(view("", "--merge", a, b)).containsSubsequence("1st", "2nd", "3rd", "4th");
    }

    @Test
    void aFoldersDumpsAndHiddenFilesAreLeftOut() throws IOException {
        file("app.log", "10:00:00 INFO up\n");
        file("java.hprof", "JAVA PROFILE 1.0.2\0\0\0");
        file(".app.log.swp", "swap");

        Run run = Run.of("", "view", folder.toString());

        assertThat(run.text()).isEqualTo("10:00:00 INFO up\n");
        assertThat(run.stderr).hasLineCount(1).contains("java.hprof: left out");
    }

    @ParameterizedTest
    @CsvSource({
        "--since=2026-05-04 10:00, bc?",
        "--until=2026-05-04 10:00, ab?",
        "--until=2026-05-04T09:59:59.999, a?",
        "--since=2026-05-04T08:00:01Z, c?",
        "--since=2026-05-04T09:00+01:00, bc?",
        "--since=2026-05-04, abc?"
    })
    void aBoundMeansTheTimesAsShownUnlessItNamesAZone(String bound, String kept) {
        String log =
                "2026-05-04T09:59:00+02:00 INFO a\n2026-05-04T10:00:00+02:00 INFO b\n2026-05-04T10:01:00+02:00 INFO c\nINFO a.B - ?\n";

        assertThat(view(log, bound).replaceAll(".* |\n", "")).isEqualTo(kept);
    }

    @Test
    void aTimeAgoIsCountedFromNow() {
        Instant now = Instant.now();
        String log = now.minusSeconds(4_000).toString().substring(0, 19) + "Z INFO old\n"
                + now.minusSeconds(60).toString().substring(0, 19) + "Z INFO new\n";

        assertThat(view(log, "--since=15m")).hasLineCount(1).contains("new");
        assertThat(view(log, "--since=1h30m", "--until=1h")).hasLineCount(1).contains("old");
    }

    @Test
    void aTimeWithNoDateIsJudgedByItsClock() {
        assertThat(view("09:54:59 INFO a\n09:55:00 INFO b\n10:06:00 INFO c\n", "--since=9:55", "--until=10:05"))
                .isEqualTo("09:55:00 INFO b\n");
    }

    @Test
    void anEmptyWindowGivesTheLogsOwnSpan() {
        Run run = Run.of("2020-05-04 09:00:00 INFO a\n2020-05-05 11:30:00 INFO b\n", "view", "--since=09:55");

        assertThat(run.text()).isEmpty();
        assertThat(run.stderr).hasLineCount(1).contains("from 2020-05-04 09:00:00 to 2020-05-05 11:30:00");
        assertThat(run.exitCode).isZero();
    }

    @Test
    void surroundingEventsAreWholeAndQuietAndEachGapIsMarked() {
        String log = "INFO 1\nINFO 2\n  of 2\nERROR 3\nINFO 4\nINFO 5\nERROR 6\nINFO 7\nINFO 8\nINFO 9\nERROR 10\n";
        String expected = "INFO 2\n  of 2\nERROR 3\nINFO 4\nINFO 5\nERROR 6\nINFO 7\n--\nINFO 9\nERROR 10\n";

        assertThat(view(log, "--level=error", "-C1")).isEqualToNormalizingNewlines(expected);
        assertThat(view(log, "--grep=ERROR", "-C", "1")).isEqualToNormalizingNewlines(expected);
        Screen screen = Screen.of(view(log, "--level=error", "-C1", "--color=16"));
        assertThat(screen.styleOf("INFO 4")).isEqualTo("dim");
        assertThat(screen.styleOf("ERROR")).doesNotContain("dim");
    }

    @Test
    void anExcludedEventGoesWholeButARegexThatRunsAwayDropsNothing() {
        assertThat(view(
                        ViewTextTest.ERROR + "09:58:00 INFO a\n09:58:00 INFO b\n",
                        "--exclude=hibernate",
                        "--exclude=b$"))
                .isEqualTo("09:58:00 INFO a\n");
        assertThat(Run.of("INFO " + "a".repeat(60) + "\n", "view", "--exclude=(.*a){20}c")
                        .text())
                .hasLineCount(1);
    }

    private String file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-05-04 08:00:00", "08:00:00", "23:00:00", "2026-05-04 11:00:00"})
    void anEventThatQuotesALineFromOutsideTheWindowKeepsItsTrace(String quoted) {
        String event = "2026-05-04 10:00:00 ERROR a.Job - Child failed, its output:\n" + quoted
                + " INFO child.Main - starting\njava.lang.IllegalStateException: exit 3\n\tat a.Job.run(Job.java:3)\n";
        String other = "2026-05-04 %s ERROR a.Job - Other\na.Error: x\n\tat a.B.c(B.java:1)\n";
        String log = other.formatted("09:00:00") + event + other.formatted("12:00:00");
        assertThat(view(log, "--since=2026-05-04 09:55", "--until=2026-05-04 10:05"))
                .isEqualTo(event);
    }

    @Test
    void ofManyOlderLinesTheFirstAreKeptAndThoseWithATrace() {
        String event = "10:00:00 ERROR a.Job - Child failed\n";
        String quoted = "08:00:00 INFO child.Main - working\n";
        String trace = "a.Error: x\n\tat a.B.c(B.java:1)\n";
        assertThat(view(event + quoted.repeat(100) + trace, "--since=09:55"))
                .isEqualTo(event + quoted.repeat(21) + trace);
    }

    @Test
    void theEventsAfterAWindowAreDroppedThoughTheLastOneInItHasNoDate() {
        String within = "2026-05-04 10:00:00 INFO a.Job - One\n10:00:01 INFO child.Main - Two\n";
        assertThat(view(within + "2026-05-04 10:06:00 INFO a.Job - Three\n", "--until=2026-05-04 10:05"))
                .isEqualTo(within);
    }
}
