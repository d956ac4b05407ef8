package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnusedStylesTest {
    @ParameterizedTest
    @CsvSource({"error, level.error", "timestamp, time", "msg, message", "stacktrace, exception"})
    void anotherWordForARoleGivesTheRoleThatWasMeant(String name, String meant) {
        assertThat(Logs.styled("%msg", Logs.style(name, "red")).warnings())
                .singleElement()
                .asString()
                .contains("\"" + name + "\"", "did you mean \"" + meant + "\"");
    }

    @Test
    void aNameThatSomethingUsesIsTheUsersOwn() {
        String style = Logs.style("error", "red");
        assertThat(Logs.styled("%dye(%msg){error}", style).warnings()).isEmpty();
        assertThat(Logs.styled("%msg", style + "<rule><word>a</word><dye>bold error</dye></rule>")
                        .warnings())
                .isEmpty();
        assertThat(Logs.styled("%msg", style + Logs.style("number", "error")).warnings())
                .isEmpty();
    }

    @Test
    void aHighlightersBadStyleIsReportedOnce() {
        Logs logs = Logs.inJava("%msg", encoder -> encoder.addHighlighter((text, ranges) -> ranges.add(0, 1, "rde")));
        assertThat(logs.info("hi") + logs.info("ho")).isEqualTo("hiho");
        assertThat(logs.warnings()).singleElement().asString().contains("highlighter", "\"rde\"", "\"red\"");
    }
}
