package io.github.logdye;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.internal.theme.Roles;
import io.github.logdye.style.Color;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.style.Contrast;
import io.github.logdye.style.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInThemesTest {
    static List<String> names() {
        return BuiltInThemes.NAMES;
    }

    @ParameterizedTest
    @MethodSource("names")
    void eachHasStandardRolesOnlyAndOnlyBadgesAndIconsAddText(String name) {
        Theme theme = Theme.of(name);

        assertThat(theme.roles()).isSubsetOf(Roles.STANDARD);
        assertThat(theme.roles().stream()
                        .anyMatch(role -> !theme.dye(role).text().toString().isEmpty()))
                .isEqualTo(name.equals("badges") || name.equals("icons"));
    }

    @Test
    void theDefaultColoursOnlyTheMessagesOfTrace() {
        Theme theme = Theme.of("default");

        assertThat(Roles.STANDARD)
                .filteredOn(role -> role.startsWith("message"))
                .filteredOn(role -> theme.dye(role).style().foreground() != null)
                .containsExactly("message.trace");
        assertThat(theme.dye("level.warn").style().background()).isNotNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "dark", "light", "badges", "icons"})
    void eachColourThemeStylesEveryRoleInMessages(String name) {
        assertThat(Roles.IN_MESSAGES)
                .noneMatch(role -> Theme.of(name).dye(role).style().isNone());
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "dark", "light", "mono", "badges", "icons"})
    void eachStylesTheRolesThatRefineOthers(String name) {
        Theme theme = Theme.of(name);

        assertThat(List.of("keyword", "host", "type", "id", "frame.code", "message.trace"))
                .noneMatch(role -> theme.dye(role).style().isNone());
        assertThat(theme.dye("logger.app").style())
                .isNotEqualTo(theme.dye("logger").style());
    }

    @ParameterizedTest
    @CsvSource({
        "logger,logger.app",
        "message,message.debug",
        "message,message.trace",
        "ip,host",
        "uuid,id",
        "exception.type,exception.root"
    })
    void aRoleFollowsAUsersColourForTheOneThatItRefines(String general, String refined) {
        for (String name : List.of("default", "dark", "mono")) {
            assertThat(Theme.of(name).with(general, "cyan").dye(refined).style().foreground())
                    .isEqualTo(Style.of("cyan").foreground());
        }
    }

    @Test
    void monoHasNoColourAndNoneHasNothing() {
        assertThat(Theme.of("mono").roles()).isNotEmpty();
        assertThat(colorsOf(Theme.of("mono"))).isEmpty();
        assertThat(Theme.of("none").roles()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "dark,#000000,TRUE_COLOR",
        "dark,#1e1e1e,TRUE_COLOR",
        "dark,#1e1e1e,ANSI_256",
        "light,#ffffff,TRUE_COLOR",
        "light,#fafafa,TRUE_COLOR",
        "light,#ffffff,ANSI_256"
    })
    void textHasTheContrastThatWcagAsksFor(String name, String page, ColorDepth depth) {
        Theme theme = Theme.of(name);
        int pageRgb = Integer.decode(page);

        assertThat(theme.roles())
                .filteredOn(role -> theme.dye(role).style().foreground() != null && !role.equals("request"))
                .isNotEmpty()
                .allSatisfy(role -> {
                    Style style = theme.dye(role).style();
                    Color back = style.background();
                    int behind = back == null ? pageRgb : back.degrade(depth).toRgb();
                    assertThat(Contrast.of(style.foreground().degrade(depth).toRgb(), behind))
                            .as("%s: %s", role, style)
                            .isGreaterThanOrEqualTo(4.5);
                });
    }

    @Test
    void everyThemeAndRoleIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs/styles.md"));

        assertThat(Stream.concat(BuiltInThemes.NAMES.stream(), Roles.STANDARD.stream()))
                .allMatch(name -> manual.contains("`" + name + "`"));
    }

    private static Stream<Color> colorsOf(Theme theme) {
        return theme.roles().stream()
                .map(role -> theme.dye(role).style())
                .flatMap(style ->
                        Stream.concat(Stream.ofNullable(style.foreground()), Stream.ofNullable(style.background())));
    }
}
