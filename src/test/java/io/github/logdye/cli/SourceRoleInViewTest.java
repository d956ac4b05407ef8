package io.github.logdye.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SourceRoleInViewTest {
    private String theme;

    static List<String> logs() {
        return List.of(
                "{\"@timestamp\":\"2026-03-01T09:30:00Z\",\"level\":\"INFO\",\"logger_name\":\"org.hibernate.Version\","
                        + "\"message\":\"took 5\"}\n",
                "09:30:00.000 [main] INFO  org.hibernate.Version - took 5\n",
                "2026-03-01T09:30:00.000Z  INFO 7 --- [main] o.h.Version : took 5\n");
    }

    @BeforeEach
    void writeTheme(@TempDir Path folder) throws IOException {
        String lines = "extends = default\nfrom.org.hibernate = #0550ae\nfrom.org.hibernate.prefix = '~ '";
        theme = Files.writeString(folder.resolve("a.properties"), lines).toString();
    }

    @ParameterizedTest
    @MethodSource("logs")
    void viewStylesTheLoggerAndTheMessage(String log) {
        for (String fit : List.of("--fit=never", "--width=100")) {
            Run run = Run.of(log, "view", "--color=truecolor", "--theme", theme, fit);
            Screen screen = Screen.of(run.text());

            assertThat(run.stderr).isEmpty();
            assertThat(screen.styleOf("Version")).as(fit).isEqualTo("#0550ae");
            assertThat(screen.styleOf("took 5")).as(fit).isEqualTo("#0550ae");
            assertThat(screen.styleOf("INFO")).as(fit).isEqualTo("green");
        }
    }

    @ParameterizedTest
    @MethodSource("logs")
    void itsPrefixShowsOnAScreen(String log) {
        assertThat(Run.of(log, "view", "--theme", theme, "--width=100").text()).contains("~ took 5");
    }

    @ParameterizedTest
    @MethodSource("logs")
    void htmlDoesLikewise(String log) {
        assertThat(Run.of(log, "html", "--theme", theme).text())
                .containsPattern("#0550ae\">[\\w.]*Version")
                .containsPattern("#0550ae\">(~ )?took 5<");
    }
}
