package io.github.logdye.logback;

import static io.github.logdye.logback.MaskingWords.SECRET;
import static io.github.logdye.logback.WatchedConsole.BOOTS_WORDS;
import static io.github.logdye.logback.WatchedConsole.bootsPattern;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.pattern.ClassicConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.testing.Screen;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.event.KeyValuePair;

/** Which of a pattern's words reach the fitted console, and through whose rules. */
class FittedConsoleTest {
    private static final String FITTED = "<charset>UTF-8</charset><fit>always</fit><width>120</width>";

    private static Logs fitted(String rules, String pattern, String settings) {
        return Logs.configured(rules + Logs.appender(Logs.encoder("DyeEncoder", pattern, FITTED + settings)));
    }

    private static LoggingEvent event(String thread, Map<String, String> mdc) {
        LoggingEvent event = Events.of(Level.INFO, thread, "shop.Orders", mdc, "paid " + SECRET);
        event.addKeyValuePair(new KeyValuePair("order", 7));
        return event;
    }

    private static String afterTheTime(String output) {
        assertThat(output).matches("(?s)\\d\\d:\\d\\d:56\\.789 .*");
        return output.substring("12:34:56.789 ".length()).replaceAll(" +", " ");
    }

    @Test
    void ourPatternShowsKeyValuesAndEveryThreadButMain() {
        Logs logs = fitted("", null, "");
        assertThat(afterTheTime(logs.output(event("main", Map.of())))).isEqualTo("INFO Orders paid hunter2 order=7\n");
        assertThat(logs.output(event("worker-1", Map.of("user", "ada"))))
                .endsWith(" [worker-1]\n")
                .doesNotContain("ada");
        assertThat(logs.warnings()).isEmpty();
    }

    @Test
    void withNobodyLookingBootsPatternKeepsItsWholeIdAndGainsNoKeyValues() {
        Logs logs = fitted(BOOTS_WORDS, bootsPattern("%5p", "%ex"), "");
        assertThat(afterTheTime(logs.output(event("main", Map.of())))).isEqualTo("INFO Orders paid hunter2\n");
        Map<String, String> trace = Map.of("traceId", "a".repeat(32), "spanId", "b".repeat(16));
        assertThat(logs.output(event("main", trace))).endsWith(" [" + "a".repeat(32) + "-" + "b".repeat(16) + "]\n");
    }

    @Test
    void whatATracingLibraryAddsToBootsLevelFollowsTheMessage() {
        Logs logs = fitted(BOOTS_WORDS, bootsPattern("%5p [%X{tenant}]", "%ex"), "");
        assertThat(afterTheTime(logs.output(event("main", Map.of("tenant", "acme")))))
                .isEqualTo("INFO Orders paid hunter2 [acme]\n");
    }

    public static class Stars extends ClassicConverter {
        @Override
        public String convert(ILoggingEvent event) {
            return "***";
        }
    }

    @ParameterizedTest
    @CsvSource({"msg, m, hunter2", "logger, logger, Orders", "thread, t, worker", "kvp, correlationId, order"})
    void theUsersRuleForAWordHolds(String ours, String boots, String hidden) {
        for (String output : new String[] {
            fitted(Logs.word(ours, Stars.class), null, "").output(event("worker-1", Map.of())),
            fitted(BOOTS_WORDS + Logs.word(boots, Stars.class), bootsPattern("%5p", ""), "")
                    .output(event("worker-1", Map.of()))
        }) {
            assertThat(afterTheTime(output)).startsWith("INFO").contains("***").doesNotContain(hidden);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ⇒ ",
            value = {"%replace(%ex){hunter2, ***} ⇒ Error: no ***", "%nopex ⇒ failed"})
    void bootsWordForTheTraceHolds(String word, String lastOfTheTrace) {
        Logs logs = fitted(BOOTS_WORDS, bootsPattern("%5p", word), "");
        assertThat(logs.output(Events.failure(Events.thrownAt(new Error("no " + SECRET)))))
                .endsWith(lastOfTheTrace + "\n");
    }

    @Test
    void tracesAreFoldedUnlessTheSettingSaysFull() {
        ILoggingEvent event = Events.failure(Events.thrownAt(
                new Error("x"), "shop.Orders.place", "org.hibernate.A.a", "org.hibernate.B.b", "org.hibernate.C.c"));
        assertThat(fitted("", null, "").output(event))
                .contains("at shop.Orders.place(Orders.java:7)", "3 frames in Hibernate");
        assertThat(fitted("", null, "<stackTraces>full</stackTraces>").output(event))
                .contains("at org.hibernate.B.b(B.java:7)");
    }

    @Test
    void aPatternOfTheUsersKeepsItsFieldsAndIsWrappedUnderTheMessage() {
        Logs logs = fitted("", "%level [%thread] %msg%n", "<width>30</width>");
        assertThat(logs.output(Events.info("one two three four five six")))
                .isEqualTo("INFO [main] one two three four\n            five six\n");
    }

    @Test
    void theApplicationsLoggersHaveARoleOfTheirOwn() {
        Logs logs =
                fitted("", null, "<color>16</color>" + Logs.style("logger", "blue") + Logs.style("logger.app", "cyan"));
        assertThat(Screen.of(logs.output(Events.info("hi"))).styleOf("Orders")).isEqualTo("cyan");
        ILoggingEvent library = Events.of(Level.INFO, "main", "org.hibernate.SQL", Map.of(), "hi");
        assertThat(Screen.of(logs.output(library)).styleOf("SQL")).isEqualTo("blue");
    }

    @ParameterizedTest
    @CsvSource({"<fit>yes</fit>, 'auto, always, never'", "<width>5</width>, from 20 to"})
    void aBadSettingNamesItsChoices(String setting, String choices) {
        assertThat(Logs.plain(null, setting).warnings())
                .singleElement()
                .asString()
                .contains(choices, "Using auto");
    }
}
