package io.github.logdye.cli;

import static io.github.logdye.cli.ViewJsonTest.view;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files are what Log4j 2, Elastic's layout and JBoss LogManager wrote of the same two events: see src/it/json-logs. */
class OtherJsonTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "log4j-layout",
                "log4j-layout-strings",
                "log4j-layout-pretty",
                "log4j-gcp",
                "log4j-gelf",
                "log4j-logstash",
                "log4j-ecs",
                "ecs-array",
                "jboss",
                "jboss-formatted",
                "jboss-both"
            })
    void eachFormatReadsAlike(String format) {
        String log = LogFiles.read("json-logs/" + format + ".json");
        List<String> rows = view(log, "--width=120", "--hide=marker").lines().toList();
        assertThat(rows.get(0)).matches("── 2026-12-2\\d UTC.*");
        // Log4j's JsonLayout does not count what a suppressed exception shares with the one around it.
        String shown = String.join("\n", rows.subList(1, rows.size()))
                .replaceAll("(?m)^\\d\\d:\\d\\d| {3,}(?=[\\[\\w])|\n {6}(at depot.Stock.main.*|… 1 .*)", "");
        assertThat(shown).isEqualTo("""
                :00.123 INFO  StockLoaded 12 shelves shelf=4
                :01.623 ERROR StockRestock failed shelf=4[worker-2]
                  java.lang.IllegalStateException: cannot restock
                at depot.Stock.restock(Stock.java:7)
                at depot.Stock.main(Stock.java:9)
                Suppressed: java.lang.IllegalArgumentException: not open
                at depot.Stock.close(Stock.java:8)
                  Caused by: java.io.IOException: shelf file is empty
                at org.h2.Table.add(Table.java:4)
                    … 2 frames in Hibernate
                at depot.Stock.load(Stock.java:6)
                    … 1 more""");
        assertThat(view(log, "--level=error")).doesNotContain("Loaded").containsOnlyOnce("Session.java:5");
    }

    @Test
    void aMessageThatQuotesATraceStaysAMessageWhereTheFramesAreObjects() {
        String quoted = "500: boom\\n\\tat org.lib.Api.get(Api.java:5)\\nCaused by: java.sql.SQLException: locked";
        for (String format : List.of("log4j-layout", "jboss")) {
            String log = LogFiles.read("json-logs/" + format + ".json").replace("shelf file is empty", quoted);
            assertThat(view(log, "--width=120"))
                    .containsSubsequence("Api.java:5", "locked", "at org.h2.Table.add", "2 frames in Hibernate")
                    .doesNotContainPattern("(?m)^  Caused by: java.sql");
        }
    }

    @Test
    void flatServiceKeysGoIntoTheHeadingAndEndTheLineInAPipe() {
        String log = LogFiles.read("json-logs/ecs-array.json");
        assertThat(view(log, "--width=120")).containsOnlyOnce("service.name=depot");
        assertThat(view(log)).contains("shelves shelf=\"4\" service.name=\"depot\" event.dataset=\"depot\"");
    }

    @Test
    void jsonOfSeveralLinesThatIsNoEventPassesAsItIs() {
        String body = "{\n  \"level\" : \"INFO\",\n  \"message\" : \"of a response\"\n}\n";
        String cutOff = LogFiles.read("json-logs/ecs-array.json")
                .replaceFirst(".*\n", "")
                .replace("]}", ",");
        assertThat(view(body + cutOff)).isEqualTo(body + cutOff);
    }

    @Test
    void googlesTraceIsTakenFromTheMessageWhereNoFieldHasIt() {
        String log = LogFiles.read("json-logs/log4j-gcp.json").replaceAll(",\"exception\":\"[^\"]*\"", "");
        assertThat(view(log, "--width=120")).contains("Restock failed shelf=4", "2 frames in Hibernate");
    }

    @ParameterizedTest
    @ValueSource(strings = {"log4j-gcp", "log4j-gelf", "log4j-layout"})
    void wholeNumbersMayHaveAPoint(String format) {
        String log = LogFiles.read("json-logs/" + format + ".json");
        assertThat(view(log.replaceAll("(\":\\d+)([,}])", "$1.0$2"), "--width=120"))
                .containsPattern(":01.623 ERROR Stock");
    }

    @Test
    void pinosProcessAndErrorAreRead() {
        String line =
                "{\"level\":60,\"time\":1798106401623,\"pid\":7,\"hostname\":\"a\",\"name\":\"web\",\"msg\":\"Down\","
                        + "\"err\":{\"type\":\"Error\",\"message\":\"gone\",\"stack\":\"Error: gone\\n    at /a.js:1:2\"}}";
        assertThat(view(line, "--width=80"))
                .contains("pid=7 hostname=a", "at /a.js:1:2")
                .containsPattern("FATAL web +Down")
                .containsOnlyOnce("gone");
    }
}
