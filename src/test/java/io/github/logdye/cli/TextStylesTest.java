package io.github.logdye.cli;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextStylesTest {
    private static final String THEME = """
            time = gray
            level.info = green
            level.error = red
            logger = cyan
            logger.app = blue
            message.debug = italic
            number = magenta
            exception.type = yellow
            exception.cause = underline
            frame.app = bold
            frame.library = dim
            """;

    @TempDir
    Path directory;

    @Test
    void stylesTheHeadTheValuesAndTheTrace() throws IOException {
        Screen screen = Screen.of(styled("""
                09:57:36 ERROR [main] com.acme.Shop - Order 1042 failed\r
                java.io.IOException: after 17 tries
                \tat org.springframework.Web.call(Web.java:3)
                \tat com.acme.Shop.main(Shop.java:9)
                """));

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
    void anAbbreviatedLoggerIsNotTakenForTheApplications() throws IOException {
        assertThat(screen(styled("INFO o.s.b.Web - up"))).isEqualTo("«green»INFO«» «cyan»o.s.b.Web«» - up");
    }

    @Test
    void readsTheTwoLinesOfJavaUtilLogging() throws IOException {
        Screen screen = Screen.of(styled("Dec 21, 2026 9:57:36 AM com.acme.Shop main\nSEVERE: gone"));

        assertThat(screen.styleOf("SEVERE")).isEqualTo("red");
    }

    @Test
    void readsDropwizardsTraces() throws IOException {
        Screen screen = Screen.of(styled("ERROR no\n! at com.acme.A.b(A.java:1)\n! Causing: a.Oops: why"));

        assertThat(screen.styleOf("at com.acme.A.b")).isEqualTo("bold");
        assertThat(screen.styleOf("Causing:")).isEqualTo("underline");
        assertThat(screen.styleOf("a.Oops")).isEqualTo("yellow");
    }

    @Test
    void coloursThatTheTextBroughtStay() throws IOException {
        assertThat(screen(styled("\033[36mINFO\033[m \033[33mgot 1 of\033[m 2")))
                .isEqualTo("«cyan»INFO«» «yellow»got 1 of«» «magenta»2«»");
    }

    @Test
    void anyTextKeepsItsCharacters() throws IOException {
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
        StringBuilder text = new StringBuilder();
        for (int round = 0; round < 20_000; round++) {
            for (int i = random.nextInt(30) + 1; i > 0; i--) {
                text.append(parts.get(random.nextInt(parts.size())));
            }

            text.append('\n');
        }

        assertThat(Dye.strip(styled(text.toString()))).isEqualTo(text.toString());
    }

    private String styled(String log) throws IOException {
        Path theme = Files.writeString(directory.resolve("theme.properties"), THEME);
        return Run.of(log, "view", "--color=16", "--theme", theme.toString()).text();
    }
}
