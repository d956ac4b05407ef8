package io.github.logdye.logback;

import static io.github.logdye.logback.WatchedConsole.BOOTS_PATTERN;
import static io.github.logdye.logback.WatchedConsole.bootsPattern;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A line of source may spell what a word hides, so it shows only beside words that are known to hide nothing. */
class SourceBesideMasksTest {
    @RegisterExtension
    final WatchedConsole console = new WatchedConsole();

    private String failedLogin() {
        console.logs()
                .log
                .atError()
                .addKeyValue("password", "hunter2")
                .setCause(new Error("no"))
                .log("failed");
        return console.output();
    }

    private void assertWithheldBecauseOf(String culprit) {
        assertThat(failedLogin() + failedLogin()).contains("failedLogin(").doesNotContain("│");
        assertThat(console.notes())
                .filteredOn(note -> note.startsWith("Lines of source"))
                .singleElement()
                .asString()
                .contains(culprit);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%d %highlight(%-5level) [%15.15t] %cyan(%logger{20}.%M:%L) %X{user} %relative %marker %msg %kvp%n%xEx",
                "%msg%n%ex{full}",
                "%msg%n"
            })
    void itShowsBesideSafeWords(String pattern) {
        console.with(pattern, "");
        assertThat(failedLogin()).contains("│ .addKeyValue(\"…\", \"…\")");
        assertThat(console.notes()).noneMatch(note -> note.startsWith("Lines of source"));

        console.with(BOOTS_PATTERN, "");
        assertThat(failedLogin()).contains("│ .addKeyValue(\"…\", \"…\")");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " ⇒ ",
            value = {
                "%maskedKvp{password} ⇒ %maskedKvp",
                "%replace(%kvp){'hunter2', '***'} ⇒ %replace",
                "%clr(%(%maskedKvp{password}){}){red} ⇒ %maskedKvp",
                "%maskdKvp{password} ⇒ %maskdKvp",
                "%.-9kvp ⇒ %kvp with its width"
            })
    void aMaskAnywhereInBootsPatternWithholdsIt(String mask, String culprit) {
        for (String pattern : List.of(bootsPattern("%5p " + mask, "%wEx"), bootsPattern("%5p", mask + " ", "%wEx"))) {
            console.with(pattern, "");

            assertWithheldBecauseOf(culprit);
            assertThat(failedLogin()).doesNotContain("hunter2");
        }
    }

    @Test
    void soDoAFilterOnTheFramesAConverterOfTheUsersAndAFormatFunction() {
        console.with(bootsPattern("%5p", "%wEx{full,setCause}"), "");
        assertWithheldBecauseOf("%wEx");

        console.with(Logs.word("t", FittedConsoleTest.Stars.class), BOOTS_PATTERN, "");
        assertWithheldBecauseOf("%t");

        console.with(null, "<theme>" + RequestContextTest.MaskingTheme.class.getName() + "</theme>");
        assertWithheldBecauseOf("the role \"value\"");

        console.with("%level%n", "");
        assertWithheldBecauseOf("no %msg");
    }
}
