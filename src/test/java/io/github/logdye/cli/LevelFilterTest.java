package io.github.logdye.cli;

import static io.github.logdye.cli.ViewJsonTest.view;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --level} drops only what it is sure of. */
class LevelFilterTest {
    private static final String INFO = "10:00:00.123 INFO  [main] depot.Import - Reading\n";
    private static final String PRINTED = "java.lang.IllegalStateException: x\n\tat depot.Import.run(Import.java:31)\n";

    /** In a pattern, %1$s is the level and %2$s the message. */
    private static final List<String> PATTERNS = List.of(
            "09:57:58.895 [main] %-5s com.acme.Shop -- %s",
            "09:57:58.895 %-5s [main] c.a.Shop %s",
            "2026-12-21T09:57:36.110Z %5s 15786 --- [shop] [           main] com.acme.Shop   : %s",
            "2021-03-04 09:57:36.110 %5s [shop,,] 7 --- [exec-1] audit : %s",
            "%-5s [2026-12-21 09:57:36,110] org.eclipse.jetty.server.Server: %s",
            "2015-10-18 18:01:47,978 %s [IPC Server handler 1] org.apache.hadoop.mapred.Task: %s",
            "081109 203615 148 %s dfs.DataNode$PacketResponder: %s",
            "2015-07-29 17:41:44,747 - %-5s [main:Election@774] - %s",
            "[2026-12-21 09:57:36,110] %s %s (kafka.network.Acceptor)",
            "[2026-12-21T09:57:36,110][%-5s][o.e.n.Node   ] [node-1] %s",
            "0 [main] %s com.acme.Shop  - %s",
            "2026-12-21 09:57:36,110 %-5s [io.quarkus] (main) %s",
            "21-Dec-2026 09:57:36.110 %s [main] org.apache.catalina.Server.start %s",
            "Dec 21, 2026 9:57:36 AM com.acme.Shop main\n%s: %s",
            "[%s] %s",
            "time=2026-12-21T09:57:36Z level=%s msg=%s",
            "2026-12-24 10:00:00.123 [config] %s depot.Settings - %s",
            "2026-12-24 10:00:00.123 [trace] [main] %s depot.Settings - %s",
            "10:00:00 error %s depot.Settings - %s",
            "[10:00:02 %s depot] %s",
            "[10:00:04] [Server thread/%s]: %s",
            "{\"@timestamp\":\"2026-12-24T10:00:02Z\",\"level\":\"%s\",\"message\":\"%s\"}");

    /** Each line has a %s for its number. */
    private static final List<String> CRASHES = List.of(
            "Terminating due to java.lang.OutOfMemoryError: Java heap space %s",
            "java.lang.OutOfMemoryError: Metaspace %s",
            "Exception in thread \"main\" java.lang.Error: %s\n\tat depot.A.run%s(A.java:1)",
            "java.lang.IllegalStateException: %s\n\tat depot.A.run%s(A.java:1)\nCaused by: a.Error: %s\n\tat depot.B.b%s(B.java:1)",
            "depot.Oops: %s\n\tat depot.A.run%s(A.java:1)",
            "\tat depot.A.run%s(A.java:1)",
            "#\n# A fatal error has been detected by the Java Runtime Environment: %s\n#\n#  SIGSEGV (0xb) %s",
            "Segmentation fault (core dumped) %s",
            "free(): invalid pointer %s\n  in the native library %s");

    private static final List<String> PREFIXES = List.of(
            "%s",
            "shop-%d  | %s", "[pod/shop-%d/app] %s", "shop-7d%d app %s", "2026-12-24T10:00:0%d.000000001Z stdout F %s");

    @Test
    void noErrorAndNoLineOfACrashIsLost() {
        Random random = new Random(25);
        for (int round = 0; round < 12 * PATTERNS.size(); round++) {
            String pattern = PATTERNS.get(round % PATTERNS.size());
            String prefix = PREFIXES.get(random.nextInt(PREFIXES.size()));
            List<String> kept = new ArrayList<>();
            List<String> dropped = new ArrayList<>();
            List<List<String>> programs = new ArrayList<>();
            for (int program = 0; program < (prefix.contains("shop") ? 2 : 1); program++) {
                programs.add(lines(pattern, prefix.replace("%d", "" + program), random, kept, dropped));
            }
            String log = mixed(programs, random);
            for (String width : List.of("auto", "200")) {
                String shown = view(log, "--level=error", "--width=" + width, "--stack-traces=full");
                assertThat(shown).as(log).contains(kept).doesNotContain(dropped);
            }
        }
    }

    private static List<String> lines(
            String pattern, String prefix, Random random, List<String> kept, List<String> dropped) {
        StringBuilder log = new StringBuilder();
        for (int i = 0; i < 20; i++) {
            String level = List.of("INFO", "ERROR", "DEBUG", "WARN", "FATAL").get(i < 2 ? i : random.nextInt(5));
            boolean isError = level.equals("ERROR") || level.equals("FATAL");
            log.append(pattern.formatted(level, numbered("Event %s", random, isError ? kept : dropped)))
                    .append('\n');
            if (isError && random.nextBoolean()) {
                log.append(numbered("more %s\na.Error: %s\n\tat depot.A.run%s(A.java:1)\n", random, kept));
            }
            if (random.nextInt(3) == 0) {
                log.append(numbered(CRASHES.get(random.nextInt(CRASHES.size())), random, kept))
                        .append('\n');
            }
        }
        return new ArrayList<>(log.toString().lines().map(prefix::formatted).toList());
    }

    private static String numbered(String text, Random random, List<String> numbers) {
        return Pattern.compile("%s").matcher(text).replaceAll(place -> {
            numbers.add("N" + (1_000_000_000 + random.nextInt(1_000_000_000)));
            return numbers.get(numbers.size() - 1);
        });
    }

    private static String mixed(List<List<String>> programs, Random random) {
        StringBuilder log = new StringBuilder();
        while (!programs.isEmpty()) {
            log.append(programs.get(random.nextInt(programs.size())).remove(0)).append('\n');
            programs.removeIf(List::isEmpty);
        }
        return log.toString();
    }

    @Test
    void theLastWordsOfTheJvmStayAndNoInfoLine() {
        String log = LogFiles.read("cases/view/crash.log");
        assertThat(view(log, "--level=error")).isEqualTo(log.replaceAll(".* INFO .*\n", ""));
    }

    @Test
    void aLevelIsToldFromAWordInBrackets() {
        assertThat(view(LogFiles.read("cases/view/level-words.log"), "--level=error")
                        .lines())
                .satisfiesExactly(
                        line -> assertThat(line).endsWith("Could not read the settings"),
                        line -> assertThat(line).endsWith("Exporter refused the batch"),
                        line -> assertThat(line).endsWith("Shelf 4 is missing"),
                        line -> assertThat(line).endsWith("Save failed"),
                        line -> assertThat(line).endsWith("ERROR pino error"),
                        line -> assertThat(line).endsWith("CRIT  crit error"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  indented\n\n\tand more\n",
                "  \"id\" : 17\n}\n",
                "+----+\n| id |\n",
                "a.Error: x\nmore\n\tat a.B.c(B.java:1) ~[a.jar:1]\n\n",
                "a.Error: x\n\tat a.B.c(B.java:1)\nCaused by: b.Error: y\n\t... 1 common frames omitted\n",
                "! a.Error: x\n! at a.B.c(B.java:1)\n",
                "10:00:01 WARN [a.B] (main) Failed: java.io.IOException: x\n\tat a.B.c(B.java:1)\n"
            })
    void whatPlainlyBelongsToAnEventGoesWithIt(String lines) {
        assertThat(view(INFO + lines, "--level=error")).isEmpty();
        assertThat(view(INFO + lines + PRINTED, "--level=error")).isEqualTo(PRINTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "10:00:01 AUDIT depot.Login - DEBUG mode is on",
                "10:00:01 AUDIT Somebody set DEBUG",
                "10:00:01 [error] depot.Login - INFO request failed",
                "[ERROR] INFO from a child",
                "10:00:01 EMERG depot.Login - down"
            })
    void aLevelThatIsUnknownOrInDoubtIsKept(String line) {
        assertThat(view(INFO + line + "\n", "--level=error")).isEqualTo(line + "\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"level\":35",
                "\"severity\":\"DEFAULT\"",
                "\"level\":40",
                "\"level\":\"INFO\",\"severity\":\"ERROR\""
            })
    void jsonWithALevelThatIsUnknownOrInDoubtIsKept(String level) {
        assertThat(view("{\"time\":\"2026-12-24T10:00:06Z\"," + level + ",\"msg\":\"kept\"}\n" + INFO, "--level=error"))
                .hasLineCount(1)
                .contains("kept");
    }

    @Test
    void whatFollowsALoneReturnMayBeALineOfItsOwn() {
        assertThat(view(INFO.replace("\n", "\rKilled\n") + INFO.replace("\n", "\r\r\n"), "--level=error"))
                .hasLineCount(1)
                .contains("Killed");
    }

    @Test
    void onAScreenJsonWithALevelOfItsOwnIsAnEvent() {
        String line = "{\"time\":\"2026-12-24T10:00:06\",\"level\":\"AUDIT\",\"msg\":\"Signed in\"}\n";
        assertThat(view(INFO + line, "--level=error", "--width=80")).containsPattern("10:00:06 AUDIT +Signed in");
    }

    @Test
    void anInputWithNoLevelAtAllIsReported() {
        Run run = Run.of("10:00:00 up\n10:00:01 down\n", "view", "--level=error");
        assertThat(run.text()).hasLineCount(2);
        assertThat(run.stderr).hasLineCount(1).contains("no level");
        assertThat(run.exitCode).isZero();
        assertThat(view("10:00:00 up\n")).isNotEmpty();
    }
}
