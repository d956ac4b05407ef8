package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A role's format function may hide a secret, so only another function takes its place. */
public class KeptFormatTest {
    private static final String ROLE = "value.password";
    private static final Dye STARS = Dye.of().format(String.class, secret -> "***");
    private static final Dye HASHES = Dye.of().format(String.class, secret -> "###");

    public static final class Direct implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.of("default").with(ROLE, STARS);
        }
    }

    public static final class Aliased implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.of("default").with("secret", STARS).withAlias(ROLE, "secret");
        }
    }

    static List<Named<UnaryOperator<Theme>>> restylings() {
        Theme red = Theme.none().with(ROLE, "red");
        return List.of(
                named("a dye", theme -> theme.with(ROLE, Dye.of("red"))),
                named("two dyes", theme -> theme.with(ROLE, Dye.of()).with(ROLE, Dye.of("red"))),
                named("tokens", theme -> theme.with(ROLE, "red")),
                named("an alias", theme -> theme.withAlias(ROLE, "alarm").with("alarm", "red")),
                named("a role's dye", theme -> theme.with("alarm", "red").with(ROLE, Dye.role("alarm"))),
                named("a dye for one format", theme -> theme.with(ROLE + "@ansi", Dye.of("red"))),
                named("a theme", theme -> theme.with(red)),
                named("a variant", theme -> theme.withVariant("ansi", red)));
    }

    @ParameterizedTest
    @MethodSource("restylings")
    void aNewLookInJavaKeepsIt(UnaryOperator<Theme> restyling) {
        for (Theme theme : List.of(new Direct().get(), new Aliased().get())) {
            assertThat(password(Logs.themed("%kvp", restyling.apply(theme))).styleOf("***"))
                    .isEqualTo("red");
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {Direct.class, Aliased.class})
    void aStyleInXmlKeepsIt(Class<?> theme) {
        Logs logs = Logs.styled("%kvp", "<theme>" + theme.getName() + "</theme>" + Logs.style(ROLE, "red"));

        assertThat(password(logs).styleOf("***")).isEqualTo("red");
    }

    @ParameterizedTest
    @ValueSource(classes = {Direct.class, Aliased.class})
    void aThemeFileKeepsIt(Class<?> theme, @TempDir Path folder) throws IOException {
        for (String lines : List.of(ROLE + " = red", ROLE + " = alarm\nalarm = red")) {
            Path file =
                    Files.writeString(folder.resolve("a.properties"), "extends = " + theme.getName() + "\n" + lines);

            assertThat(password(Logs.styled("%kvp", "<theme>" + file + "</theme>"))
                            .styleOf("***"))
                    .isEqualTo("red");
        }
    }

    @Test
    void aDyeOrAnAliasWithItsOwnFunctionReplacesIt() {
        for (Theme theme : List.of(new Direct().get(), new Aliased().get())) {
            assertThat(text(theme.with(ROLE, HASHES))).isEqualTo("###");
            assertThat(text(theme.withAlias(ROLE, "other").with("other", HASHES)))
                    .isEqualTo("###");
        }
    }

    @Test
    void itComesBeforeTheParentsFunctionAndBringsNoAffixBack() {
        Theme theme = Theme.none().with("value", HASHES).with(ROLE, STARS.prefix("<"));

        assertThat(text(theme.with(ROLE, Dye.of("red")))).isEqualTo("***");
    }

    private static String text(Theme theme) {
        return theme.dye(ROLE).text("hunter2").toString();
    }

    private static Screen password(Logs logs) {
        logs.log.atInfo().addKeyValue("password", "hunter2").log("login");
        Screen screen = Screen.of(logs.output());
        assertThat(screen.text()).isEqualTo("password=\"***\"");
        assertThat(logs.warnings()).isEmpty();
        return screen;
    }
}
