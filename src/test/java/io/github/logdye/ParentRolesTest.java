package io.github.logdye;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.style.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParentRolesTest {
    private static final Theme DEFAULT = Theme.of("default");

    @TempDir
    Path folder;

    private static Style style(Theme theme, String role) {
        return theme.dye(role).style();
    }

    private Theme file(String name, String text) throws IOException {
        return Theme.of(Files.writeString(folder.resolve(name), text).toString());
    }

    @ParameterizedTest
    @CsvSource({"level, level.info", "level, level.error", "exception, exception.type", "frame, frame.library"})
    void aParentIsLaidOverTheChildrenOfTheThemeUnderneath(String parent, String child) throws IOException {
        Style expected = Style.of("blink cyan").over(style(DEFAULT, child));

        assertThat(List.of(
                        DEFAULT.with(parent, "blink cyan"),
                        DEFAULT.with(parent, Dye.of("blink cyan")),
                        DEFAULT.with("mine", "blink cyan").withAlias(parent, "mine"),
                        DEFAULT.with(Theme.none().with(parent, "blink cyan")),
                        DEFAULT.with(file("overlay.properties", parent + " = blink cyan")),
                        file("extending.properties", "extends = default\n" + parent + " = blink cyan"),
                        file("aliasing.properties", "extends = default\nmine = cyan\n" + parent + " = mine blink")))
                .allSatisfy(theme -> assertThat(style(theme, child)).isEqualTo(expected));
    }

    @Test
    void aChildStyledBesideItsParentKeepsItsOwnStyleInEitherOrder() throws IOException {
        List<Theme> themes = List.of(
                DEFAULT.with("level", "bold blue").with("level.error", "red"),
                DEFAULT.with("level.error", "red").with("level", "bold blue"),
                DEFAULT.with("level.error", "red")
                        .withVariant("html", Theme.none().with("time", "dim"))
                        .with("level", "bold blue"),
                file("a.properties", "level.error = red\nlevel = bold blue"),
                file("b.properties", "extends = default\nlevel.error = red\nlevel = mine\nmine = bold blue"),
                file("c.properties", "extends = b.properties"));

        assertThat(themes).allSatisfy(theme -> {
            assertThat(style(theme, "level.error")).hasToString("red");
            assertThat(style(theme, "level.info")).hasToString("bold blue");
        });
    }

    @Test
    void aSecondStyleOnTheParentReplacesTheFirst() {
        assertThat(style(DEFAULT.with("level", "bold").with("level", "italic"), "level.info"))
                .hasToString("italic green");
    }

    @Test
    void plainOnTheParentClearsTheChildrenAndAnAffixLeavesThem() {
        assertThat(style(DEFAULT.with("level", "plain"), "level.error")).hasToString("plain");
        assertThat(style(DEFAULT.withPrefix("level", "["), "level.info")).hasToString("green");
        assertThat(style(DEFAULT.with("level", "bold").withPrefix("level.info", "["), "level.info"))
                .hasToString("bold green");
    }

    @Test
    void aParentForOneFormatIsLaidOverItsChildrenInThatFormatOnly() {
        for (Theme theme : List.of(
                DEFAULT.with("level@html", "bold"),
                DEFAULT.withVariant("html", Theme.none().with("level", "bold")))) {
            assertThat(style(theme.in("html"), "level.info")).hasToString("bold green");
            assertThat(style(theme.in("ansi"), "level.info")).hasToString("green");
        }
    }

    @Test
    void aParentMayFollowItsOwnChild() {
        Theme theme = DEFAULT.with("level", "level.info italic");

        assertThat(style(theme, "level.info")).hasToString("italic green");
        assertThat(style(theme, "level.debug")).hasToString("italic green");
    }

    @Test
    void otherFamiliesLeaveTheirChildrenAlone() throws IOException {
        Theme theme = file("base.properties", "value.id = red\nmessage.error = red")
                .with("value", "blue")
                .with("message", "blue");

        assertThat(style(theme, "value.id")).hasToString("red");
        assertThat(style(theme, "message.error")).hasToString("red");
    }

    @Test
    void aRefinementGivesWayToALaterStyleOnItsParent() {
        assertThat(style(DEFAULT, "logger.app")).hasToString("plain");
        assertThat(style(DEFAULT.with("logger", "cyan"), "logger.app")).hasToString("cyan");
        assertThat(style(DEFAULT.with("status", "cyan"), "status.error")).hasToString("cyan");
    }
}
