package io.github.logdye.internal.read;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Theme;
import io.github.logdye.internal.styled.LoggedText;
import io.github.logdye.internal.theme.Roles;
import io.github.logdye.internal.trace.Ownership;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.testing.Screen;
import io.github.logdye.text.StyledText;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class LogReaderTest {
    private static final Theme THEME = Theme.none()
            .with("time", "gray")
            .with("level.info", "green")
            .with("level.error", "red")
            .with("logger", "cyan")
            .with("logger.app", "blue")
            .with("message.debug", "italic")
            .with("number", "magenta")
            .with("exception.type", "yellow")
            .with("exception.cause", "underline")
            .with("frame.app", "bold")
            .with("frame.library", "dim");

    private final LogReader reader =
            new LogReader(THEME, Set.copyOf(Roles.IN_MESSAGES), false, Ownership.withoutEvidence(List.of()));

    @Test
    void stylesTheHeadTheValuesAndTheTrace() {
        Screen screen = Screen.of(styled("""
                09:57:36 ERROR [main] com.acme.Shop - Order 1042 failed\r
                java.io.IOException: after 17 tries
                \tat org.springframework.Web.call(Web.java:3)
                \tat com.acme.Shop.main(Shop.java:9)
                """, Severity.ERROR));

        assertThat(screen.styleOf("09:57:36")).isEqualTo("black-bright");
        assertThat(screen.styleOf("ERROR")).isEqualTo("red");
        assertThat(screen.styleOf("com.acme.Shop")).isEqualTo("blue");
        assertThat(screen.styleOf("1042")).isEqualTo("magenta");
        assertThat(screen.styleOf("java.io.IOException")).isEqualTo("yellow");
        assertThat(screen.styleOf("17")).isEqualTo("magenta");
        assertThat(screen.styleOf("at org.springframework.Web.call(Web.java:3)"))
                .isEqualTo("dim");
        assertThat(screen.styleOf("at com.acme.Shop.main")).isEqualTo("bold");
    }

    @Test
    void anAbbreviatedLoggerIsNotTakenForTheApplications() {
        assertThat(screen(styled("INFO o.s.b.Web - up", null))).isEqualTo("«green»INFO«» «cyan»o.s.b.Web«» - up");
    }

    @Test
    void aLaterLineOfAnEventCannotPassForAnother() {
        assertThat(screen(styled("INFO one\nERROR two", Severity.INFO))).isEqualTo("«green»INFO«» one\nERROR two");
    }

    @Test
    void theLevelStylesAMessageThatDoesNotNameIt() {
        assertThat(screen(styled("one\ntwo", Severity.DEBUG))).isEqualTo("«italic»one«»\n«italic»two«»");
    }

    @Test
    void readsTheTwoLinesOfJavaUtilLogging() {
        Screen screen = Screen.of(styled("Dec 21, 2026 9:57:36 AM com.acme.Shop main\nSEVERE: gone", null));

        assertThat(screen.styleOf("SEVERE")).isEqualTo("red");
    }

    @Test
    void readsDropwizardsTraces() {
        Screen screen = Screen.of(styled("ERROR no\n! at com.acme.A.b(A.java:1)\n! Causing: a.Oops: why", null));

        assertThat(screen.styleOf("at com.acme.A.b")).isEqualTo("bold");
        assertThat(screen.styleOf("Causing:")).isEqualTo("underline");
        assertThat(screen.styleOf("a.Oops")).isEqualTo("yellow");
    }

    @Test
    void coloursThatTheTextBroughtStay() {
        assertThat(screen(styled("\033[36mINFO\033[m \033[33mgot 1 of\033[m 2", null)))
                .isEqualTo("«cyan»INFO«» «yellow»got 1 of«» «magenta»2«»");
    }

    @Test
    void anyTextKeepsItsCharacters() {
        List<String> parts = List.of(
                "09:57:36",
                "2026-12-21",
                "Dec",
                "INFO",
                "level=",
                "a.B",
                "[",
                "]",
                "(",
                ")",
                " ",
                " ",
                "-",
                ":",
                "|",
                ".",
                "\n",
                "\r\n",
                "\tat ",
                "! ",
                "Causing: ",
                "a.Error",
                "7",
                "é",
                "Z",
                "+01",
                " AM",
                "--- ");
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            StringBuilder text = new StringBuilder();
            for (int i = random.nextInt(30) + 1; i > 0; i--) {
                text.append(parts.get(random.nextInt(parts.size())));
            }

            StyledText styled =
                    reader.style(StyledText.of(text.toString()), random.nextBoolean() ? null : Severity.INFO);

            assertThat(styled).hasToString(text.toString());
        }
    }

    private String styled(String text, @Nullable Severity level) {
        return Printer.ansi(ColorDepth.ANSI_16).print(reader.style(LoggedText.KEEPING_LINES.clean(text), level));
    }
}
