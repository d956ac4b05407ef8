package io.github.logdye.logback;

import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.helpers.BasicMarkerFactory;

/** The role {@code from.<logger>}. */
class SourceRoleTest {
    private static final Theme SOURCES = Theme.none()
            .with("level", "green")
            .with("number", "magenta")
            .with("from.org.hibernate", "gray")
            .with("from.org.hibernate.SQL", "italic")
            .with("from.shop.audit", Dye.of("cyan").prefix("⚑ "));

    private static LoggingEvent from(String logger) {
        return Events.of(Level.INFO, "main", logger, Map.of(), "took 5");
    }

    private static String shown(Logs logs, LoggingEvent event) {
        String shown = screen(logs.output(event));
        assertThat(logs.warnings()).isEmpty();
        return shown;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            %p %c %m ⇒ org.hibernate.A ⇒ «green»INFO«» «black-bright»org.hibernate.A«» «black-bright»took 5«»
            %c %m ⇒ org.hibernate.SQL ⇒ «italic»org.hibernate.SQL«» «italic»took «italic magenta»5«»
            %c %m ⇒ org.hibernatex ⇒ org.hibernatex took «magenta»5«»
            %c{0} %m ⇒ shop.audit.Login ⇒ «cyan»Login«» «cyan»⚑ took 5«»
            %-7c{0}|%-10m| ⇒ shop.audit.Login ⇒ «cyan»Login«»  |«cyan»⚑ took 5«»  |
            %red(<%c{0} %m>) ⇒ shop.audit.Login ⇒ «red»<«cyan»Login«red» «cyan»⚑ took 5«red»>«»
            %replace(%m){'^took', 'T'} ⇒ shop.audit.Login ⇒ «cyan»⚑ T 5«»
            """)
    void theLongestNameStylesTheLoggerAndTheMessageInAnyPattern(String pattern, String logger, String expected) {
        assertThat(shown(Logs.themed(pattern, SOURCES), from(logger))).isEqualTo(expected);
    }

    @Test
    void aMarkersRoleLiesOverItAndItLiesOverTheLevels() {
        Theme theme = SOURCES.with("message.info", "underline red").with("message.MAIL", "blue");
        LoggingEvent mail = from("shop.audit.Login");
        mail.addMarker(new BasicMarkerFactory().getDetachedMarker("MAIL"));

        assertThat(shown(Logs.themed("%m", theme), from("org.hibernate")))
                .isEqualTo("«underline black-bright»took 5«»");
        assertThat(shown(Logs.themed("%m", theme), mail)).isEqualTo("«underline blue»⚑ took 5«»");
    }

    @Test
    void itsFormatFunctionRunsAfterThatOfTheMessage() {
        Theme theme = Theme.none()
                .with("message", Dye.of().format(String.class, text -> text.replaceAll("^took \\d", "took *")))
                .with("from.shop", Dye.of().format(String.class, text -> "(" + text + ")"));

        assertThat(shown(Logs.themed("%c %m", theme), from("shop"))).isEqualTo("shop (took *)");
    }

    @Test
    void itComesFromXmlAndFromAThemeFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.properties"), "from.shop = cyan\nfrom.shop.prefix = '> '");
        String style = "<theme>none</theme><style><name>from.shop</name><dye>cyan</dye><prefix>'> '</prefix></style>";

        for (String settings : List.of(style, "<theme>" + file + "</theme>")) {
            assertThat(shown(Logs.styled("%c %m", settings), from("shop.A")))
                    .isEqualTo("«cyan»shop.A«» «cyan»> took 5«»");
            assertThat(shown(Logs.plain("%c %m", settings), from("shop.A"))).isEqualTo("shop.A > took 5");
        }
    }

    @Test
    void aMutedLibraryRecedesInTheBuiltInPatternButForItsLevel() {
        Screen screen = Screen.of(
                Logs.styled(null, Logs.style("from.org.hibernate", "muted")).output(from("org.hibernate.Version")));

        assertThat(screen.styleOf("took 5")).isEqualTo("xterm:244");
        assertThat(screen.styleOf("INFO")).isEqualTo("green");
    }

    @ParameterizedTest
    @CsvSource(
            nullValues = "built in",
            value = {"built in", "%d %p [%t] %logger{5} - %m%n", "%d %p %.5c %m%n"})
    void theFittedConsoleGoesByTheWholeName(String pattern) {
        Logs logs = Logs.inJava(pattern, encoder -> {
            encoder.setFit("columns");
            encoder.setWidth("100");
            encoder.useTheme(SOURCES);
        });
        Screen screen = Screen.of(logs.output(from("shop.audit.Login")));

        assertThat(screen.styleOf("Login")).isEqualTo("cyan");
        assertThat(screen.styleOf("⚑ took 5")).isEqualTo("cyan");
        assertThat(screen.styleOf("INFO")).isEqualTo("green");
    }

    @Test
    void htmlTakesItsOwnVariant() {
        Theme theme = SOURCES.with("from.shop.audit@html", "#0550ae");
        DyeHtmlEncoder html = Encoders.html(Logs.newContext(), "%c{0}|%m", encoder -> encoder.useTheme(theme));

        assertThat(Encoders.text(html, from("shop.audit.Login")))
                .contains("#0550ae\">Login</span>", "#0550ae\">⚑ took 5</span>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"logger.org.hibernate", "message.org.hibernate", "org.hibernate"})
    void aFirstGuessIsToldTheName(String guess) {
        assertThat(Logs.styled("%m", Logs.style(guess, "gray")).warnings())
                .singleElement()
                .asString()
                .contains("did you mean \"from.org.hibernate\"?");
    }

    @Test
    void inJavaToo() {
        assertThat(Logs.themed("%m", Theme.none().with("logger.org.hibernate", "gray"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("\"from.org.hibernate\"");
    }
}
