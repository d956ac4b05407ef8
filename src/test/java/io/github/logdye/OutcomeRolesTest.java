package io.github.logdye;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.pen.Pen;
import io.github.logdye.style.Style;
import io.github.logdye.text.StyledText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The roles that the built-in themes give to an application's own text. */
class OutcomeRolesTest {
    private static final Style CYAN = Style.of("cyan");

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"default", "dark", "light", "mono", "badges", "icons"})
    void eachThemeStylesThemAndOnlyTwoAddText(String name) {
        Theme theme = Theme.of(name);

        assertThat(List.of(
                        "success", "failure", "notice", "muted", "request", "status.ok", "status.warn", "status.error"))
                .noneMatch(role -> theme.dye(role).style().isNone());
        for (String role : List.of("success", "failure", "notice", "muted")) {
            assertThat(text(theme, role).equals("x")).isEqualTo(!name.equals("badges") && !name.equals("icons"));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "icons  | success = cyan                         | success     | ✓ x",
                "icons  | success = cyan;success.prefix =        | success     | x",
                "icons  | success.suffix = !                     | success     | ✓ x!",
                "icons  | success.big = bold                     | success.big | ✓ x",
                "badges | muted.prefix = <;muted.suffix = >      | muted       | <x>",
                "icons  | status.prefix = =;status = cyan        | status.ok   | =x",
                "icons  | failure = cyan                         | success     | ✓ x",
                "icons  | ok = success                           | ok          | ✓ x"
            })
    void aFileChangesThemAsItDoesAnyRole(String base, String lines, String role, String expected) throws IOException {
        Theme theme = load("extends = " + base + ";" + lines);

        assertThat(text(theme.in("text"), role)).isEqualTo(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void anAffixAloneKeepsTheBuiltInStyle() {
        assertThat(Theme.of("default").withPrefix("success", "+").dye("success").text("x"))
                .isEqualTo(StyledText.of("+x", Style.of("green")));
    }

    @Test
    void aStandardRoleMayBeAnAliasOfAUsersRoleWithSuchAName() throws IOException {
        Theme theme = load("extends = default;time = muted;level.info = success;muted = cyan;success = cyan");

        assertThat(theme.dye("time").text("x")).isEqualTo(StyledText.of("x", CYAN));
        assertThat(theme.dye("level.info").style()).isEqualTo(CYAN);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aPenStillTakesSuchAWordForTextBeforeAStyle() {
        assertThat(Pen.create().append("success", "cyan").toStyledText()).isEqualTo(StyledText.of("success", CYAN));
        assertThat(Pen.create().append("success", "paid").toStyledText().toString())
                .isEqualTo("paid");
    }

    @ParameterizedTest
    @ValueSource(strings = {"AUDIT", "TRADE", "ERRORS", "FATAL", "security.login", "SUCCESS"})
    void anyMarkerMayHaveAMessageRole(String marker) throws IOException {
        Theme theme = load("message." + marker + " = cyan;message." + marker + ".prefix = !");

        assertThat(theme.dye("message." + marker).text("x")).isEqualTo(StyledText.of("!x", CYAN));
        assertThat(warnings).isEmpty();
    }

    private static String text(Theme theme, String role) {
        return theme.dye(role).text("x").toString();
    }

    private Theme load(String lines) throws IOException {
        Path file = Files.writeString(folder.resolve("own.properties"), lines.replace(';', '\n'));
        return Theme.of(file.toString(), warnings::add);
    }
}
