package io.github.logdye.cli;

import static ch.qos.logback.classic.Level.DEBUG;
import static ch.qos.logback.classic.Level.ERROR;
import static ch.qos.logback.classic.Level.INFO;
import static ch.qos.logback.classic.Level.TRACE;
import static ch.qos.logback.classic.Level.WARN;
import static io.github.logdye.cli.JsonLogs.TIME;
import static io.github.logdye.cli.JsonLogs.event;
import static io.github.logdye.cli.JsonLogs.failure;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.testing.Screen;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.event.KeyValuePair;

class ViewJsonTest {
    private static final String EVENT = "{\"level\":\"INFO\",\"message\":\"up\"";

    @ParameterizedTest
    @EnumSource
    void inAPipeAnEventIsOneLineAndItsFullTrace(JsonLogs format) {
        LoggingEvent event = event(ERROR, "Order {} \\{} of \"{}\" failed", failure(), 1042, "Zoë");
        event.setMDCPropertyMap(Map.of("user.id", "ada"));
        event.addKeyValuePair(new KeyValuePair("attempt", 2));

        String origin = switch (format) {
            case ECS -> " process.pid=77 service.name=\"shop\"";
            case GELF -> " process_pid=77 host=\"shop\"";
            default -> "";
        };
        // Logback 1.5 writes each key-value as a string.
        assertThat(view(format.write(event)).replace("attempt=\"2\"", "attempt=2"))
                .isEqualToNormalizingNewlines(TIME + " ERROR [exec-1] com.acme.Shop Order 1042 {} of \"Zoë\" failed"
                        + " user.id=\"ada\" attempt=2" + origin + "\n" + """
                          java.lang.RuntimeException: could not save
                            at com.acme.Shop.save(Shop.java:31)
                          Caused by: java.lang.IllegalStateException: no row
                            at org.h2.Table.add(Native Method)
                            at org.hibernate.Session.flush(Session.java:5)
                            at org.hibernate.Session.persist(Session.java:6)
                            at com.acme.Orders.add(Orders.java:7)
                            ... 1 common frames omitted
                        """);
    }

    @ParameterizedTest
    @EnumSource
    void withAWidthEventsAreFittedAndTracesFolded(JsonLogs format) {
        String log = format.write(event(WARN, "word ".repeat(40) + "end", failure()));

        String shown = view(log, "--width", "100");

        assertThat(shown).startsWith("── 2026-12-21").contains("23:58:16.308 WARN", "2 frames in Hibernate");
        assertThat(shown).doesNotContain("Session.java");
        assertThat(shown.lines()).allMatch(row -> row.length() <= 100);
        assertThat(view(log, "--width=100", "--stack-traces=full")).contains("Session.java:5");
        assertThat(view(log, "--stack-traces=compact")).contains("2 frames in Hibernate", "word ".repeat(40));
        assertThat(view(log, "--width=100", "--app-packages=org.hibernate.*")).contains("Session.java:5");
    }

    @ParameterizedTest
    @EnumSource
    void theLevelKeepsOrDropsAnEventWithItsTrace(JsonLogs format) {
        String log = format.write(
                event(TRACE, "1st", null),
                event(DEBUG, "2nd", null),
                event(INFO, "3rd", failure()),
                event(WARN, "4th", null));

        assertThat(view(log, "--level", "warn")).hasLineCount(1).contains("4th");
        assertThat(view(log, "--level", "DEBUG")).doesNotContain("1st").contains("2nd", "no row");
    }

    @ParameterizedTest
    @EnumSource
    void loggedTextIsNotObeyedAndCannotPassForAnEvent(JsonLogs format) {
        LoggingEvent event =
                event(INFO, "a\033[2J\033[8mb\r\u009b\n" + TIME + " ERROR forged", new Error("x\nERROR\007"));
        event.setMDCPropertyMap(Map.of("k", "\033]0;t\007v\nw"));

        String shown = view(format.write(event), "--color=always");

        assertThat(Screen.of(shown).styles()).noneMatch(style -> style.contains("hidden"));
        assertThat(Screen.of(shown).text()).contains("a\\x1b[2Jb\\x0d\\x9b", "k=\"\\x1b]0;t\\x07v\\nw\"", "ERROR\\x07");
        assertThat(Screen.of(shown).text().lines().skip(1)).allMatch(row -> row.startsWith("  "));
    }

    @Test
    void formatsAndTextMixLineByLine() {
        StringBuilder log = new StringBuilder("banner\n");
        for (JsonLogs format : JsonLogs.values()) {
            log.append(format.write(event(INFO, "by " + format, null)));
        }

        assertThat(view(log.toString()).lines().skip(1)).hasSize(5).allMatch(row -> row.startsWith(TIME + " INFO  "));
    }

    @Test
    void aHeadingGivesTheDateAndTheProcessWhenTheyChange() {
        LoggingEvent later = event(INFO, "later", null);
        later.setInstant(later.getInstant().plus(Duration.ofMinutes(2)));
        String offset =
                ZoneId.systemDefault().getRules().getOffset(later.getInstant()).getId();
        String zone = "UTC" + offset.replace("Z", "");
        String log = JsonLogs.ECS.write(event(INFO, "one", null), event(INFO, "two", null), later);

        assertThat(view(log, "--width=120").lines().filter(row -> row.startsWith("──")))
                .containsExactly(
                        "── 2026-12-21 " + zone + " process.pid=77 service.name=shop",
                        "── 2026-12-22 " + zone + " process.pid=77 service.name=shop");
    }

    @Test
    void aPrefixIsKeptOnEachRow() {
        String json = JsonLogs.LOGSTASH.write(event(ERROR, "word ".repeat(40), failure()));
        for (String prefix : List.of("shop-1  | ", "[pod/shop-7d9c/shop] ", "app.log:")) {
            assertThat(view(prefix + json, "--width=100").lines())
                    .hasSizeGreaterThan(8)
                    .allMatch(row -> row.startsWith(prefix) && row.length() <= 100);
        }
        Screen coloured = Screen.of(view("\033[36mshop-1 |\033[0m " + json, "--color=16"));
        assertThat(coloured.text()).startsWith("shop-1 | " + TIME);
        assertThat(coloured.styleOf("shop-1")).isEqualTo("cyan");
    }

    @Test
    void theStyleOfAWrappedValueLeavesThePrefixAlone() {
        String line = "a-1 | " + EVENT + ",\"k\":\"" + "word ".repeat(40) + "\"}";

        Screen screen = Screen.of(view(line, "--color=truecolor", "--theme=dark", "--width=80"));

        assertThat(screen.styles().get(screen.text().lastIndexOf("word"))).isEqualTo("#a9b1bd");
        assertThat(screen.styles().get(screen.text().lastIndexOf("a-1"))).isEqualTo("#8b919a");
    }

    @Test
    void theMarkerOfCommonsLoggingShowsOnlyInAPipe() {
        String line = EVENT + ",\"tags\":[\"COMMONS-LOGGING\"]}";

        assertThat(view(line)).contains("COMMONS-LOGGING");
        assertThat(view(line, "--width=80")).doesNotContain("tags");
        assertThat(view(line.replace("]", ",\"AUDIT\"]"), "--width=80")).contains("AUDIT");
    }

    @Test
    void aPrefixThatLeavesNoRoomGetsARowOfItsOwn() {
        String prefix = "[pod/" + "p".repeat(40) + "/shop] ";

        assertThat(view(prefix + EVENT + "}\n", "--width=80").lines().map(String::strip))
                .satisfiesExactly(
                        first -> assertThat(first).isEqualTo(prefix.strip()),
                        second -> assertThat(second).matches("INFO +up"));
    }

    @Test
    void noFieldIsLost() {
        String fields =
                ",\"@timestamp\":\"noon\",\"level\":\"mdc\",\"version\":\"2\",\"a\":{\"b\":[1,{}],\"c\":{},\"d\":null}}";

        assertThat(view(EVENT + fields).strip())
                .isEqualTo("INFO  up @timestamp=\"noon\" level=\"mdc\" version=\"2\" a.b=[1,{}] a.c={} a.d=null");
        assertThat(view("{\"log.level\":\" fatal\",\"message\":\"m\",\"error.type\":\"Timeout\"}")
                        .strip())
                .isEqualTo("FATAL m error.type=\"Timeout\"");
        assertThat(view("{\"short_message\":\"m\",\"full_message\":\"other\",\"level\":4}")
                        .strip())
                .isEqualTo("WARN  m full_message=\"other\"");
        assertThat(view(EVENT + ",\"loggerName\":\"L\",\"arguments\":[7],\"throwable\":{\"x\":1}}")
                        .strip())
                .isEqualTo("INFO  L up throwable={\"x\":1} argument=7");
    }

    @Test
    void keysAndNamesAreMadeHarmlessToo() {
        String line = EVENT + ",\"logger\":\"a\\nb\",\"thread\":\"\\u0007\",\"k\\u001b[2J\":1}";

        assertThat(view(line).strip()).isEqualTo("INFO  [\\x07] a\\nb up k\\x1b[2J=1");
    }

    static Stream<String> notEvents() {
        return Stream.of(
                EVENT,
                EVENT + ",}",
                EVENT + ",\"k\":1".repeat(1_001) + "}",
                EVENT + "} {}",
                "{\"status\":500,\"message\":\"no level\"}",
                "{\"level\":3,\"message\":\"of a game\"}",
                "10:00:00 ERROR c.a.Shop - got " + EVENT + "}",
                "10:00:00 ERROR c.a.Shop - got\n    " + EVENT + "}",
                EVENT + ",\"deep\":" + "[".repeat(128) + "]".repeat(128) + "}",
                EVENT + ",\"long\":\"" + "x".repeat(1 << 18) + "\"}",
                EVENT + ",\"stack_trace\":\"" + "x\\n".repeat(5_001) + "\"}");
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("notEvents")
    void whatIsNoEventPassesAsText(String line) {
        assertThat(Run.of(line + "\n", "view", "--level=error").text()).isEqualTo(line + "\n");
    }

    @Test
    void theThemeStylesEachPartAndAddsItsAffixes() {
        String log = JsonLogs.LOGSTASH.write(event(WARN, "took 12 ms", null));

        Screen screen = Screen.of(view(log, "--color=16", "--theme=icons"));

        assertThat(screen.styleOf("▲ WARN")).isEqualTo("inverse yellow");
        assertThat(screen.styleOf("12 ms")).contains("magenta");
        assertThat(screen.styleOf(TIME)).isEqualTo("dim");
    }

    static String view(String log, String... options) {
        Run run =
                Run.of(log, Stream.concat(Stream.of("view"), Stream.of(options)).toArray(String[]::new));
        assertThat(run.stderr).isEmpty();
        assertThat(run.exitCode).isZero();
        return run.text();
    }
}
