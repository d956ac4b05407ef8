package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.LoggingEvent;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Whatever Logback's pattern, and whatever wraps its lines, {@code --level} loses no event at or above it, nor its trace. */
class LevelLawTest {
    private static final List<Level> LEVELS = List.of(Level.TRACE, Level.DEBUG, Level.INFO, Level.WARN, Level.ERROR);
    private static final List<List<String>> FIELDS = List.of(
            List.of(
                    "%d",
                    "%d{HH:mm:ss.SSS}",
                    "[%d{ISO8601}]",
                    "%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX}",
                    "%d{dd MMM yyyy HH:mm:ss}",
                    "%-6r",
                    "%d{HH:mm}"),
            List.of("[%thread]", "%thread", "[%15.15t]", "\\(%t\\)", "%-12t"),
            List.of("%logger", "%logger{10}", "%-30.30logger{29}", "[%c{0}]", "%c:"),
            List.of("%-10X{user}", "%X{user}", "[%X{user}]", "user=%X{user}", "%12X{user}"),
            List.of("-", "--", "|", ":", "shop", "%marker"));
    private static final List<String> LEVEL_FIELDS = List.of(
            "%level",
            "%-5level",
            "%5p",
            "[%level]",
            "[%-5p]",
            "%10level",
            "%.-1level",
            "%.-3p",
            "level=%level",
            "<%p>",
            "%highlight(%-5level)");
    private static final List<String> TRACES = List.of("", "%ex", "%xEx", "%rEx", "%ex{full}");
    private static final List<String> SEPARATORS = List.of(" ", " ", " ", "  ", "|", "\t", " - ");

    /** Each stands before every line. In them, %s is the time. */
    private static final List<String> WRAPPERS = List.of(
            "",
            "",
            "",
            "shop-1  | ",
            "[pod/shop-7d9c/shop] ",
            "2026-05-04T%s.000000001Z stdout F ",
            "May  4 %s host java[1726]: ",
            "build\tRun tests\t2026-05-04T%s.1200000Z ",
            "INFO   | jvm 1    | 2026/05/04 %s | ",
            "%s,310 INFO  [stdout] (default task-1) ",
            "%s.310 [pump-1] DEBUG build.Child - ",
            "[INFO] ",
            "I, [%s] INFO -- app: ");

    private static final List<String> MESSAGES = List.of(
            "Order %s failed",
            "%s",
            "INFO was the level of %s",
            "DEBUG: %s",
            "[info] %s",
            "Rows of %s:\n  first\n\n  second",
            "Body of %s:\n{\n  \"level\" : \"INFO\"\n}",
            "Child %s failed, its output:\n10:00:01.000 [main] INFO child.Main -- starting\n  disk full");
    private static final List<String> CAUSES = List.of(
            "%s", "%s\nand a second line", "%s said:\n2026-05-04 09:00:00,000 DEBUG [main] child.Main - quoted");

    private final Random random = new Random(32);
    private final LoggerContext context = new LoggerContext();
    private int marks;

    @Test
    void noEventAtOrAboveTheLevelIsMissingNorItsTrace() {
        List<String> missing = new ArrayList<>();
        int lesser = 0;
        int lesserShown = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 600); round++) {
            String pattern = pattern();
            String wrapper = pick(WRAPPERS);
            Level least = pick(LEVELS.subList(2, 5));
            List<String> owed = new ArrayList<>();
            List<String> others = new ArrayList<>();
            String log = log(pattern, wrapper, least, owed, others);

            String shown = Run.of(
                            log,
                            "view",
                            "--level=" + least,
                            "--stack-traces=full",
                            "--width=" + pick(List.of("auto", "400")))
                    .text();

            owed.stream()
                    .filter(mark -> !shown.contains(mark))
                    .limit(1)
                    .forEach(mark ->
                            missing.add(mark + " at " + least + " with " + pattern + ":\n" + around(mark, log)));
            lesser += others.size();
            lesserShown += (int) others.stream().filter(shown::contains).count();
        }
        assertThat(missing).isEmpty();
        // A filter that kept everything would obey the law too. Most of these patterns leave it in doubt.
        assertThat(lesserShown).isLessThan(lesser * 9 / 10);
    }

    private static String around(String mark, String log) {
        return log.substring(Math.max(0, log.indexOf(mark) - 900), log.indexOf(mark) + mark.length());
    }

    private String pattern() {
        List<String> fields = new ArrayList<>(List.of(pick(LEVEL_FIELDS)));
        FIELDS.stream().filter(choices -> random.nextInt(4) > 0).forEach(choices -> fields.add(pick(choices)));
        Collections.shuffle(fields, random);
        return String.join(pick(SEPARATORS), fields) + " %msg%n" + pick(TRACES);
    }

    private String log(String pattern, String wrapper, Level least, List<String> owed, List<String> others) {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setPattern(pattern);
        encoder.start();
        StringBuilder log = new StringBuilder();
        Instant time = Instant.parse("2026-05-04T14:15:00Z");
        for (int i = 0; i < 12; i++) {
            time = time.plusMillis(pick(List.of(0, 1, 40, 3_000, 400_000)));
            Level level = pick(LEVELS);
            LoggingEvent event = event(level, level.isGreaterOrEqual(least) ? owed : others);
            event.setInstant(time);
            String prefix = wrapper.replace("%s", time.toString().substring(11, 19));
            new String(encoder.encode(event), UTF_8)
                    .lines()
                    .forEach(line -> log.append(prefix).append(line).append('\n'));
        }
        return log.toString();
    }

    private LoggingEvent event(Level level, List<String> marked) {
        Throwable thrown =
                random.nextInt(3) > 0 ? null : thrown(random.nextBoolean() ? null : thrown(null, marked), marked);
        String logger = pick(List.of("com.acme.Shop", "audit", "org.lib.pool.Pool"));
        LoggingEvent event = new LoggingEvent(
                "", context.getLogger(logger), level, pick(MESSAGES).formatted(mark(marked)), thrown, null);
        event.setThreadName(pick(List.of("main", "http-nio-8080-exec-1", "config", "Test worker", "debug", "INFO")));
        event.setMDCPropertyMap(Map.of("user", pick(List.of("", "", "alice", "info", "TRACE"))));
        return event;
    }

    private Throwable thrown(@Nullable Throwable cause, List<String> marked) {
        Throwable thrown = new IllegalStateException(pick(CAUSES).formatted(mark(marked)), cause);
        thrown.setStackTrace(new StackTraceElement[] {
            new StackTraceElement("com.acme.Shop", mark(marked), "Shop.java", 31),
            new StackTraceElement("java.lang.Thread", "run", "Thread.java", 840)
        });
        return thrown;
    }

    private String mark(List<String> marked) {
        marked.add("m" + marks++ + "m");
        return marked.get(marked.size() - 1);
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
