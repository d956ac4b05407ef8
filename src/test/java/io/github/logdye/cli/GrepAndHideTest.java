package io.github.logdye.cli;

import static io.github.logdye.cli.ViewJsonTest.view;
import static io.github.logdye.cli.ViewTextTest.ERROR;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrepAndHideTest {
    private static final String OTHER = "09:57:01.037 [main] INFO  com.acme.Shop -- Read\n";
    private static final String EVENT =
            "{\"time\":\"2026-12-24T10:00:06\",\"level\":\"INFO\",\"logger\":\"org.lib.Pool\","
                    + "\"msg\":\"%s\",\"traceId\":\"%s\",\"user\":{\"id\":7,\"name\":\"ada\"},\"username\":\"a\"}\n";
    private static final String JSON = EVENT.formatted("Paid", "aaaa4736") + EVENT.formatted("Lost", "bbbb09fe");

    /** Loaded by name. */
    public static final class MaskingTheme implements Supplier<Theme> {
        @Override
        public Theme get() {
            Dye mask = Dye.of().format(String.class, secret -> "***");
            return Theme.of("default")
                    .with("value.password", mask)
                    .with("value.mdc.pin", mask)
                    .with("value.traceId", mask)
                    .with("value.trace_id", mask)
                    .with("value.service.name", mask)
                    .with("thread", mask)
                    .with("message", Dye.of().format(String.class, text -> text.replace("hunter2", "***")))
                    .with("message.audit", Dye.of("magenta").prefix("» "));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Order \\d+", "in the table", "Session.persist", "exec-1", "ERROR.*Shop --", "(?i)NO ROW$"})
    void aMatchAnywhereKeepsTheWholeEvent(String regex) {
        assertThat(view("banner\n" + OTHER + ERROR + OTHER, "--grep", regex)).isEqualTo(ERROR);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4736", "traceId=aaaa", "traceId=\"aaaa", "INFO  org.lib.Pool Paid"})
    void jsonIsSearchedAsAPipeOrAScreenShowsIt(String regex) {
        assertThat(view(JSON, "--grep", regex)).hasLineCount(1).contains("Paid");
    }

    @Test
    void textWithNoEventsIsSearchedLineByLine() {
        assertThat(view("one\ntwo\n  of two\nthree\n", "--grep=two")).isEqualTo("two\n  of two\n");
    }

    @ParameterizedTest
    @CsvSource({"Session.persist", "1042", "exec-1", "acme.Shop"})
    void theMatchIsShownAndMarkedThoughTheLayoutWouldLeaveItOut(String match) {
        for (String width : List.of("auto", "100")) {
            Screen screen = Screen.of(view(ERROR + ERROR, "--grep", match, "--width", width, "--color=16"));
            assertThat(screen.styles().get(screen.text().lastIndexOf(match))).contains("inverse");
            assertThat(screen.text().split(match, -1)).hasSize(3);
            assertThat(screen.styleOf("failed")).doesNotContain("inverse");
        }
    }

    @Test
    void aTagFollowsItsRequestAndTheRestOfTheIdShowsWhenItMatches() {
        assertThat(view(JSON, "--grep=09fe", "--width=120"))
                .contains("09fe Lost")
                .doesNotContain("bbbb", "Paid");
        assertThat(view(JSON, "--grep=bbbb", "--width=120")).contains("traceId=bbbb09fe");
    }

    @Test
    void aMatchIsMarkedAcrossTheEndOfARow() {
        String log = EVENT.formatted("word ".repeat(30) + "end", "a");
        Screen screen = Screen.of(view(log, "--grep=(word ){20}end", "--width=80", "--color=16"));
        assertThat(screen.styleOf("end")).contains("inverse");
    }

    @Test
    void aRunawayRegexIsCutOffAndKeepsTheEvent() {
        String log = "INFO " + "a".repeat(60) + "\nINFO b\n";
        Run run = Run.of(log + log, "view", "--grep=(.*a){20}c", "--color=16");
        assertThat(Screen.of(run.text()).text())
                .isEqualTo(log.replace("INFO b\n", "").repeat(2));
        assertThat(run.stderr).hasLineCount(1).contains("--grep takes too long");
        assertThat(Run.of("INFO " + "ab".repeat(100_000) + "\n", "view", "--grep=(a|b)*c")
                        .text())
                .hasLineCount(1);
        assertThat(view("INFO " + "a".repeat(3_000) + "\n", "--grep=.*timeout.*"))
                .isEmpty();
    }

    @Test
    void hiddenFieldsGoWithThoseUnderThemAndAreStillSearched() {
        assertThat(view(JSON, "--hide=user, logger", "--hide=traceId", "--grep=aaaa")
                        .strip())
                .isEqualTo("2026-12-24 10:00:06.000 INFO  Paid username=\"a\"");
        assertThat(view(JSON, "--hide=traceId", "--grep=aaaa", "--width=120")).doesNotContain("4736");
        assertThat(view(LogFiles.read("json-logs/jboss.json"), "--hide=hostName,shelf", "--width=120"))
                .contains("processId=7")
                .doesNotContain("app-1", "shelf=");
    }

    @ParameterizedTest
    @ValueSource(strings = {"view --width=auto", "view --width=120", "html"})
    void aThemesMasksHoldInFieldsTagsHeadingsAndTheSearch(String command) {
        String log =
                "{\"log.level\":\"WARN\",\"message\":\"is hun\\u001b[1mter2\",\"traceId\":\"hunter2\",\"service\":{\"name\":"
                        + "\"hunter2\"},\"mdc\":{\" password\":\"hunter2\",\"pin\":\"hunter2\"},\"process.thread.name\":\"hunter2\"}\n"
                        + "{\"timestampSeconds\":1,\"severity\":\"WARN\",\"message\":\"m\",\"logging.googleapis.com/labels\":"
                        + "{\"trace_id\":\"hunter2\"},\"logging.googleapis.com/trace\":\"hunter2\"}\n";
        String options = command + " --theme=" + MaskingTheme.class.getName();
        assertThat(Run.of(log, options.split(" ", -1)).text()).contains("***").doesNotContain("ter2");
        assertThat(Run.of(log, (options + " --grep=ter2").split(" ", -1)).text())
                .doesNotContain("***", "ter2");
    }

    @Test
    void aMarkerStylesItsMessage() {
        String line = "{\"level\":\"INFO\",\"message\":\"Paid\",\"tags\":[\"%s\"]}\n";
        Screen screen =
                Screen.of(view(line.formatted("AUDIT"), "--color=16", "--theme=" + MaskingTheme.class.getName()));
        assertThat(screen.styleOf("» Paid")).isEqualTo("magenta");
        assertThat(view(line.formatted("SUCCESS"), "--width=80", "--theme=icons"))
                .contains("✓ Paid");
        assertThat(view(line.formatted("SUCCESS"), "--theme=icons")).contains("✓ Paid tags=[\"SUCCESS\"]");
    }
}
