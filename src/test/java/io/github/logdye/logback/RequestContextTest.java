package io.github.logdye.logback;

import static io.github.logdye.logback.WatchedConsole.BOOTS_PATTERN;
import static io.github.logdye.logback.WatchedConsole.bootsPattern;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.MarkerFactory;
import org.slf4j.event.KeyValuePair;

/** The request's tag, and what follows a message on a screen. */
class RequestContextTest {
    private static final String ID = "4bf92f3577b34da6a3ce929d0e0e4736";
    private static final Map<String, String> TRACED =
            Map.of("traceId", ID, "spanId", "00f067aa0ba902b7", "user", "ada");

    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    private static LoggingEvent paid(Level level, Map<String, String> mdc) {
        LoggingEvent event = Events.of(level, "main", "shop.Orders", mdc, "paid");
        event.addKeyValuePair(new KeyValuePair("order", 1042));
        return event;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"traceId", "trace_id", "trace.id", "requestId", "REQUEST_ID", "correlationId", "x-request-id"})
    void anIdGivesATagAndAFailureTheWholeId(String key) {
        for (String pattern : Arrays.asList(null, BOOTS_PATTERN)) {
            console.with(pattern, "");

            assertThat(console.words(paid(Level.INFO, Map.of(key, ID)))).isEqualTo("INFO Orders 4736 paid order=1042");
            assertThat(console.words(paid(Level.WARN, Map.of(key, ID))))
                    .isEqualTo("WARN Orders 4736 paid order=1042 " + key + "=" + ID);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {60, 80, 120, 160, 200})
    void theMessageDoesNotMoveForATag(int width) {
        console.with(BOOTS_PATTERN, "<width>" + width + "</width>");

        assertThat(Stream.of(TRACED, Map.of("requestId", "7"), Map.<String, String>of()))
                .map(mdc -> console.show(paid(Level.INFO, mdc)).indexOf("paid"))
                .containsOnly(console.show(paid(Level.INFO, Map.of())).indexOf("paid"));
    }

    @Test
    void theColourComesFromTheWholeId() {
        console.with(null, "<color>256</color>");
        List<String> styles = IntStream.range(0, 8)
                .mapToObj(i -> Screen.of(console.show(paid(Level.INFO, Map.of("traceId", i % 4 + "-4736"))))
                        .styleOf("4736"))
                .toList();

        assertThat(styles.subList(0, 4)).doesNotHaveDuplicates().isEqualTo(styles.subList(4, 8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<context>auto</context> | 4736 paid order=1042",
                "<context>none</context> | paid",
                "<context>user, missing</context> | 4736 paid order=1042 user=ada",
                "<context>all</context> | 4736 paid order=1042 spanId=00f067aa0ba902b7 traceId=" + ID + " user=ada",
                "<requestKeys>USER</requestKeys> | ada paid [" + ID + "-00f067aa0ba902b7] order=1042"
            })
    void theSettingsChooseTheContext(String setting, String shown) {
        assertThat(console.with(BOOTS_PATTERN, setting).words(paid(Level.INFO, TRACED)))
                .isEqualTo("INFO Orders " + shown);
        assertThat(console.logs().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "<context>true</context>, 'auto, all, none'",
        "<repeats>no</repeats>, 'fold, keep'",
        "<requestKeys>on</requestKeys>, MDC keys"
    })
    void aBadValueGetsItsRemedyAndIsIgnored(String setting, String remedy) {
        assertThat(console.with(null, setting).words(paid(Level.INFO, TRACED)))
                .isEqualTo("INFO Orders 4736 paid order=1042");
        assertThat(console.logs().warnings()).singleElement().asString().contains(remedy);
    }

    @Test
    void aSystemPropertyWinsOnAConsole() {
        System.setProperty("logdye.context", "user");
        try {
            assertThat(console.with(null, "<context>none</context>").words(paid(Level.INFO, TRACED)))
                    .endsWith("user=ada");
        } finally {
            System.clearProperty("logdye.context");
        }
    }

    @Test
    void theWholeIdRecedesUnlessTheThemeStylesIt() {
        assertThat(Screen.of(console.with(null, "<color>16</color>").show(paid(Level.WARN, TRACED)))
                        .styleOf(ID))
                .isEqualTo("dim");

        console.with(null, "<color>16</color>" + Logs.style("value.traceId", "cyan"));
        assertThat(Screen.of(console.show(paid(Level.WARN, TRACED))).styleOf(ID))
                .isEqualTo("cyan");
    }

    @Test
    void zerosAreNoId() {
        assertThat(console.with(null, "").words(paid(Level.WARN, Map.of("trace_id", "0".repeat(32)))))
                .isEqualTo("WARN Orders paid order=1042");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "ada | ada",
                "ada lovelace | \"ada lovelace\"",
                "`` | \"\"",
                "Cart[id=1, items=2] | Cart[id=1, items=2]",
                "a?b=c | a?b=c"
            })
    void aValueIsQuotedOnlyWhereItNeedsIt(String value, String shown) {
        LoggingEvent event = Events.info("paid");
        event.addKeyValuePair(new KeyValuePair("by", value));

        assertThat(console.with(null, "").words(event)).endsWith("paid by=" + shown);
    }

    public static class MaskingTheme implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.of("default").with("value", Dye.of().format(arguments -> "***"));
        }
    }

    @Test
    void theThemesMasksCoverTheTagAndTheContext() {
        console.with(BOOTS_PATTERN, "<context>user</context><theme>" + MaskingTheme.class.getName() + "</theme>");

        assertThat(console.words(paid(Level.ERROR, TRACED)))
                .isEqualTo("ERROR Orders *** paid order=*** user=*** traceId=***");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "user:%X{user} %5p | 4736 paid user:ada order=1042",
                "tenant:%X{tenant} %5p | 4736 paid order=1042",
                "%5p [shop,%X{traceId:-},%X{spanId:-}] | 4736 paid order=1042",
                "%5p %maskedKvp{order} | 4736 paid order=\"XXX\"",
                "%5p %replace(%X{user}){'.+', 'somebody'} | 4736 paid somebody"
            })
    void whatIsAddedToBootsLevelFollowsTheMessageAndItsMasksHold(String level, String shown) {
        assumeTrue(Logs.hasMaskedKvp() || !level.contains("maskedKvp"));

        assertThat(console.with(bootsPattern(level, "%wEx"), "").words(paid(Level.INFO, TRACED)))
                .isEqualTo("INFO Orders " + shown);
    }

    @Test
    void aMaskedIdGivesNoTagAndNothingIsAddedBesideAMask() {
        console.with(bootsPattern("%5p", "%replace(%X{traceId}){'.+', 'traced'} ", "%wEx"), "<context>all</context>");

        assertThat(console.words(paid(Level.ERROR, TRACED))).isEqualTo("ERROR Orders paid traced");
        assertThat(console.notes())
                .filteredOn(note -> note.startsWith("Key-values"))
                .singleElement()
                .asString()
                .contains("%replace");
    }

    @ParameterizedTest
    @CsvSource({"auto, INFO paid", "columns, INFO paid"})
    void aPatternOfOnesOwnGainsNoField(String fit, String shown) {
        console.with("%p %m%n", "<context>all</context><fit>" + fit + "</fit>");

        assertThat(console.words(paid(Level.INFO, TRACED))).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource({"SpringApplicationShutdownHook, paid [SpringApplicationShutdownHook]", "restartedMain, Orders paid"})
    void bootsThreadIsShortenedFromItsWholeName(String thread, String ending) {
        assertThat(console.with(BOOTS_PATTERN, "")
                        .words(Events.of(Level.INFO, thread, "shop.Orders", Map.of(), "paid")))
                .endsWith(ending);
    }

    @Test
    void aMarkerThatTheThemeStylesIsALabel() {
        LoggingEvent event = Events.info("signed in");
        event.addMarker(MarkerFactory.getMarker("OTHER"));
        event.addMarker(MarkerFactory.getMarker("AUDIT"));
        console.with(BOOTS_PATTERN, "<color>16</color>" + Logs.style("marker.AUDIT", "cyan"));
        Screen screen = Screen.of(console.show(event));

        assertThat(screen.text()).endsWith("  AUDIT signed in\n").doesNotContain("OTHER");
        assertThat(screen.styleOf("AUDIT")).isEqualTo("cyan");
    }
}
