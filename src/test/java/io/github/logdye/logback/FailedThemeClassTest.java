package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.KeyValuePair;

/** A theme's class may be there to mask values, so they are withheld while it cannot be loaded. */
class FailedThemeClassTest {
    private static final String PATTERN = "%msg %kvp %X{pin} %mdc";

    /** Masks, and has a slip in a colour. */
    public static final class Typo implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.of("default")
                    .with("value.password", Dye.of().format(secret -> "***"))
                    .with("logger", "rde");
        }
    }

    /** Fails as it is initialised. */
    public static final class StaticTypo implements Supplier<Theme> {
        private static final Theme THEME = new Typo().get();

        @Override
        public Theme get() {
            return THEME;
        }
    }

    private static String line(Logs logs) {
        LoggingEvent event = (LoggingEvent) Events.of(Level.INFO, "main", "shop", Map.of("pin", "1234"), "Signed in");
        event.addKeyValuePair(new KeyValuePair("password", "hunter2"));
        return logs.output(event);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "com.example.ShopTheme",
                "com.example.shoptheme",
                "ShopTheme",
                "java.lang.String",
                "io.github.logdye.logback.FailedThemeClassTest$Typo",
                "io.github.logdye.logback.FailedThemeClassTest$StaticTypo"
            })
    void valuesAreWithheldAndAnErrorSaysSo(String name) {
        Logs logs = Logs.plain(PATTERN, "<theme>" + name + "</theme>" + Logs.style("value.password", "red"));

        assertThat(line(logs)).isEqualTo("Signed in password=\"[withheld]\" [withheld] pin=[withheld]");
        assertThat(logs.statuses(Status.ERROR)).singleElement().asString().contains(name, "[withheld]");
    }

    @Test
    void soTheyAreWhereAThemeFileExtendsTheClass(@TempDir Path folder) throws IOException {
        Path file =
                Files.writeString(folder.resolve("shop.properties"), "extends = com.example.ShopTheme\nvalue = bold");
        Logs logs = Logs.plain(PATTERN, "<theme>" + file + "</theme>");

        assertThat(line(logs)).contains("Signed in").doesNotContain("hunter2", "1234");
        assertThat(logs.statuses(Status.ERROR)).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"drak", "Drak", "solarized", "lost.properties", "shop.propertis", "themes/Shop"})
    void aMisspeltBuiltInThemeOrFileWithholdsNothing(String name) {
        Logs logs = Logs.plain(PATTERN, "<theme>" + name + "</theme>");

        assertThat(line(logs)).isEqualTo("Signed in password=\"hunter2\" 1234 pin=1234");
        assertThat(logs.warnings()).hasSize(1);
    }
}
