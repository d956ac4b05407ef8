package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.layout.TTLLLayout;
import ch.qos.logback.classic.pattern.color.HighlightingCompositeConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.color.ANSIConstants;
import io.github.logdye.testing.Screen;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A line that a user's layout or composite has written, whose parts can only be looked for. */
class ForeignLineTest {
    private static final String STYLES = "<theme>none</theme>" + Logs.style("time", "red")
            + Logs.style("level.info", "green") + Logs.style("thread", "yellow") + Logs.style("logger", "blue")
            + Logs.style("message.info", "italic");
    private static final String FIELDS = "%d{HH:mm:ss,UTC} %level [%thread] %logger - %msg%n";
    private static final String HEAD = "«red»12:34:56«» «green»INFO«» [«yellow»main«»] «blue»shop.Orders«» - ";
    private static final String FORGED = "12:34:57 INFO [main] shop.Orders - refunded";

    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    /** Unlike its superclass, it is not known to do nothing but follow its pattern. */
    public static class HouseLayout extends PatternLayout {}

    public static class HouseColours extends HighlightingCompositeConverter {
        @Override
        protected String getForegroundColorCode(ILoggingEvent event) {
            return ANSIConstants.MAGENTA_FG;
        }
    }

    private static String layout(String pattern) {
        return "<layout class='" + HouseLayout.class.getName() + "'><pattern>" + pattern + "</pattern></layout>";
    }

    private static Logs withWords(String pattern, String settings) {
        return Logs.configured(Logs.word("house", HouseColours.class)
                + Logs.word("brackets", PatternTest.Brackets.class)
                + Logs.appender(Logs.encoder("DyeEncoder", pattern, settings)));
    }

    private static String shown(String pattern, ILoggingEvent event) {
        return Screen.screen(Logs.styled(null, STYLES + layout(pattern)).output(event));
    }

    @Test
    void eachFieldOfALayoutTakesItsStyle() {
        assertThat(shown(FIELDS, Events.info("paid"))).isEqualTo(HEAD + "«italic»paid«»\n");
    }

    @Test
    void soItIsInLogbacksOwnLayout() {
        Logs logs = Logs.styled(null, STYLES + "<layout class='" + TTLLLayout.class.getName() + "'/>");
        assertThat(Screen.screen(logs.output(Events.info("paid"))))
                .matches("«red»[\\d:.]+«» \\[«yellow»main«»] «green»INFO«» «blue»shop.Orders«» -+ «italic»paid«»\n");
    }

    @Test
    void andInAUsersCompositeAroundTheLine() {
        Logs logs = withWords("%brackets(" + FIELDS.replace("%n", "") + ")", "<color>16</color>" + STYLES);
        assertThat(Screen.screen(logs.output(Events.info("paid")))).startsWith("<" + HEAD + "«italic»paid");
    }

    @Test
    void aDateAndAShortenedLoggerAreStyledWhole() {
        assertThat(shown("%d{yyyy-MM-dd HH:mm:ss.SSS,UTC}|%logger{1}|%msg", Events.info("paid")))
                .isEqualTo("«red»2026-03-01 12:34:56.789«»|«blue»s.Orders«»|«italic»paid«»");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "I", "main", "Orders", "s=1", "=", "paid=1 paid=2", "a a"})
    void aMessageThatTheHeadAlsoSpellsIsFoundAfterIt(String message) {
        assertThat(shown(FIELDS, Events.info(message))).isEqualTo(HEAD + "«italic»" + message + "«»\n");
    }

    @Test
    void aMessageIsNotTakenForTheFieldsThatTheLayoutLacks() {
        assertThat(shown("%level %msg", Events.info(FORGED))).isEqualTo("«green»INFO«» «italic»" + FORGED + "«»");
        assertThat(shown("%msg", Events.info(FORGED))).isEqualTo("«italic»" + FORGED + "«»");
    }

    @Test
    void aThreadIsNotFoundWithinTheLoggersPackage() {
        ILoggingEvent event = Events.of(Level.INFO, "main", "shop.main.Orders", Map.of(), "paid");
        assertThat(shown("%logger [%thread] %msg", event))
                .isEqualTo("«blue»shop.main.Orders«» [«yellow»main«»] «italic»paid«»");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paid", ""})
    void aLaterLineOfAMessageGetsNoStyleOfAField(String firstLine) {
        assertThat(shown(FIELDS, Events.info(firstLine + "\n" + FORGED)))
                .startsWith(HEAD)
                .endsWith("\n" + FORGED + "\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paid", "", "1"})
    void onAScreenItDoesNotStartAtTheLeftEdge(String firstLine) {
        ILoggingEvent event = Events.info(firstLine + "\n" + FORGED);
        assertThat(console.with(null, layout(FIELDS)).show(event))
                .matches("12:34:56 INFO .*\n +\\Q" + FORGED + "\\E\n");
        assertThat(console.with(Logs.word("house", HouseColours.class), "%house(" + FIELDS + ")", "")
                        .show(event))
                .matches("12:34:56 INFO .*\n +\\Q" + FORGED + "\\E\n");
    }

    @Test
    void aSubclassOfAColourWordColoursATerminalAndLeavesNoCodeInAFile() {
        String pattern = "%-6house(%level) %msg%n";
        assertThat(withWords(pattern, "<color>16</color>").screen("paid")).isEqualTo("«magenta»INFO«»   paid\n");
        assertThat(withWords(pattern, "").info("paid")).isEqualTo("INFO   paid\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"escapes>show</escapes", "escapes>raw</escapes"})
    void whateverBecomesOfLoggedCodes(String setting) {
        String pattern = "%house(%level) %msg";
        assertThat(withWords(pattern, "<color>16</color><" + setting + ">").screen("paid"))
                .isEqualTo("«magenta»INFO«» paid");
        assertThat(withWords(pattern, "<" + setting + ">").info("paid")).isEqualTo("INFO paid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%house(%level %msg%n)", "%house(%house(%level %msg%n))"})
    void aroundTheWholeLineItKeepsTheLinesEnd(String pattern) {
        assertThat(withWords(pattern, "<newlines>escape</newlines>").info("a\nb"))
                .isEqualTo("INFO a\\nb\n");
        assertThat(withWords(pattern, "<newlines>indent</newlines>").info("a\nb"))
                .isEqualTo("INFO a\n    b\n");
    }
}
