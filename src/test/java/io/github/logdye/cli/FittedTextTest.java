package io.github.logdye.cli;

import static io.github.logdye.cli.ViewJsonTest.view;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A text log on a screen. */
class FittedTextTest {
    private static final String BOOT =
            "2026-12-21T09:57:%s.110Z %5s %s --- [shop] [%15s] [%49s] com.acme.Shop   : %s\n";
    private static final String IDS = "4bf92f3577b34da6a3ce929d0e0eb7c1-00f067aa0ba902b7";
    private static final String TRACE = ViewTextTest.ERROR.substring(ViewTextTest.ERROR.indexOf('\n') + 1);

    @Test
    void aTextLogLooksLikeTheSameEventsInJson() {
        String message = "word ".repeat(40) + "end";
        String json = "{\"time\":\"2026-12-21T09:57:09.120\",\"level\":\"ERROR\",\"thread\":\"exec-1\",\"logger\":"
                + "\"com.acme.Shop\",\"msg\":\"" + message + "\",\"stack_trace\":\""
                + TRACE.replace("\n", "\\n").replace("\t", "\\t") + "\"}\n";
        String text = "2026-12-21 09:57:09.120 [exec-1] ERROR com.acme.Shop -- " + message + "\n" + TRACE + "\n";
        assertThat(view(text, "--width=100", "--color=256"))
                .contains("2 frames in Hibernate")
                .isEqualTo(view(json, "--width=100", "--color=256"));
    }

    @Test
    void bootsProcessGoesIntoTheHeadingAndItsTraceIdBecomesATag() {
        String log = BOOT.formatted("01", "INFO", 7, "main", "", "Started")
                + BOOT.formatted("02", "INFO", 7, "exec-1", IDS, "Paid")
                + BOOT.formatted("03", "WARN", 8, "exec-1", IDS, "Slow");
        assertThat(squeezed(view(log, "--width=120")))
                .containsExactly(
                        "── 2026-12-21 UTC pid=7 [shop]",
                        "09:57:01.110 INFO Shop Started",
                        "09:57:02.110 INFO Shop b7c1 Paid [exec-1]",
                        "── 2026-12-21 UTC pid=8 [shop]",
                        "09:57:03.110 WARN Shop b7c1 Slow traceId=4bf92f3577b34da6a3ce929d0e0eb7c1 [exec-1]");
    }

    @Test
    void aFieldWithNoColumnFollowsTheMessage() {
        String log = """
                10:00:01 node-1 INFO [main] [user=ada] a.b.Shop - One
                10:00:02 node-1 INFO [main] [user=bob] a.b.Shop - Two
                """;
        assertThat(squeezed(view(log, "--width=80")))
                .containsExactly("10:00:01 INFO Shop One node-1 user=ada", "10:00:02 INFO Shop Two node-1 user=bob");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '¦',
            value = {
                "Dec 21, 2026 9:57:36 AM com.acme.Shop pay⏎SEVERE: No ¦ ── Dec 21, 2026⏎9:57:36 AM ERROR Shop No pay",
                "WARN  [2026-12-21 09:57:36,110] com.acme.Shop: No ¦ ── 2026-12-21⏎09:57:36,110 WARN Shop No",
                "[10:00:03 ERROR depot] No ¦ 10:00:03 ERROR depot No",
                "[10:00:05] [Server thread/ERROR]: No ¦ 10:00:05 ERROR No [Server thread]",
                "2026-12-21T09:57:36.123456+01:00 INFO com.acme.Shop [order 5] paid ¦ ── 2026-12-21 UTC+01:00⏎09:57:36.123 INFO Shop [order 5] paid",
                "10:00:01 WARN [a.b.C] (t) No: java.io.IOException: x⏎\tat a.B.c(B.java:1) ¦ 10:00:01 WARN C No [t]⏎java.io.IOException: x⏎at a.B.c(B.java:1)",
                "[INFO] Building shop 1.0 ¦ [INFO] Building shop 1.0"
            })
    void theUsualPatternsLoseNothing(String log, String rows) {
        assertThat(squeezed(view(log.replace('⏎', '\n') + "\n", "--width=120"))).containsExactly(rows.split("⏎", -1));
    }

    @Test
    void theJvmsOwnWordsStayAtTheEdge() {
        assertThat(view(LogFiles.read("cases/view/crash.log"), "--width=100").lines())
                .contains("Terminating due to java.lang.OutOfMemoryError: Java heap space", "#")
                .contains("# A fatal error has been detected by the Java Runtime Environment:");
    }

    @Test
    void theSameFramesAgainPointToTheEarlierOnes() {
        String log =
                ViewTextTest.ERROR + ViewTextTest.ERROR.replace(":09.", ":10.").replace("no row", "no column");
        assertThat(view(log, "--width=120"))
                .containsOnlyOnce("Orders.java:7")
                .contains("no column", "same frames as at 09:57:09.120");
        assertThat(view(log.replace(":57:10", ":59:10"), "--width=120")).doesNotContain("same frames");
        assertThat(view(log, "--width=120", "--stack-traces=full")).doesNotContain("same frames");
        assertThat(view(log, "--stack-traces=compact")).doesNotContain("same frames");
    }

    @Test
    void theFitDecidesOverTheWidth() {
        assertThat(view(ViewTextTest.ERROR, "--fit=never", "--width=80")).isEqualTo(ViewTextTest.ERROR);
        assertThat(view(ViewTextTest.ERROR, "--fit=always")).isEqualTo(view(ViewTextTest.ERROR, "--width=120"));
    }

    @Test
    void randomTextLosesNoWordOfAMessageHoweverItIsCut() {
        List<String> parts = List.of(
                "\n",
                "\n",
                "\r\n",
                "a-1 | ",
                "a-1 app ",
                "\n09:57:01 INFO a.b.C - ",
                "\nSEVERE: ",
                "\n#\n",
                "\n{\n",
                "\n}\n",
                "\nDec 21, 2026 9:57:36 AM a.B c\n",
                "\na.Error: ",
                "\n\tat a.B.c(B.java:1)\n",
                "! ",
                "é😀 ",
                " ",
                "[",
                "] ");
        Random random = new Random(7);
        for (int round = 0; round < 500; round++) {
            StringBuilder log = new StringBuilder();
            List<String> words = new ArrayList<>();
            for (int i = 0; i < 60; i++) {
                log.append(parts.get(random.nextInt(parts.size())));
                if (random.nextBoolean()) {
                    words.add("w" + i + "w");
                    log.append("so w" + i + "w ");
                }
            }
            byte[] bytes = log.toString().getBytes(StandardCharsets.UTF_8);
            String shown = new Run(bytes, 1 + random.nextInt(50), "view", "--width=200", "--stack-traces=full").text();
            assertThat(shown).as(log.toString()).contains(words);
        }
    }

    private static List<String> squeezed(String shown) {
        return shown.lines().map(row -> row.strip().replaceAll(" +", " ")).toList();
    }
}
