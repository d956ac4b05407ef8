package io.github.logdye.logback;

import static io.github.logdye.testing.Screen.screen;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.Dye;
import io.github.logdye.RoleDyeTest;
import io.github.logdye.Theme;
import io.github.logdye.text.StyledText;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slf4j.event.KeyValuePair;

/** {@link Dye#role} in a log. */
class LoggedRolesTest {
    private static final Dye OK = Dye.role("success");
    private static final Theme THEME = Theme.none()
            .with("success", Dye.of("green").prefix("✓ "))
            .with("a", Dye.of("red").prefix("<").suffix(">"))
            .with("b", Dye.of("bold").suffix(Dye.of("blue").text("!")))
            .with("c", Dye.of("plain green").prefix(values -> "#"));

    private static LoggingEvent withKeyValue(String key, Object value) {
        LoggingEvent event = Events.info("hi");
        event.addKeyValuePair(new KeyValuePair(key, value));
        return event;
    }

    @Test
    void oneCallTakesTheLookOfEachOfFiveAppenders(@TempDir Path folder) throws IOException {
        String xml = """
                <appender name="OUT" class="ch.qos.logback.core.ConsoleAppender">
                  <encoder class="io.github.logdye.logback.DyeEncoder"><theme>icons</theme></encoder>
                </appender>
                <appender name="ERR" class="ch.qos.logback.core.ConsoleAppender">
                  <target>System.err</target>
                  <encoder class="io.github.logdye.logback.DyeEncoder"><theme>mono</theme></encoder>
                </appender>
                <appender name="FILE" class="ch.qos.logback.core.FileAppender">
                  <file>app.log</file>
                  <encoder class="io.github.logdye.logback.DyeEncoder"/>
                </appender>
                <appender name="JSON" class="ch.qos.logback.core.FileAppender">
                  <file>app.json</file>
                  <encoder class="ch.qos.logback.classic.encoder.JsonEncoder"/>
                </appender>
                <appender name="HTML" class="ch.qos.logback.core.FileAppender">
                  <file>app.html</file>
                  <encoder class="io.github.logdye.logback.DyeHtmlEncoder">
                    <style><name>success@html</name><dye>#0550ae</dye></style>
                  </encoder>
                </appender>
                <root level="INFO">
                  <appender-ref ref="OUT"/><appender-ref ref="ERR"/>
                  <appender-ref ref="FILE"/><appender-ref ref="JSON"/><appender-ref ref="HTML"/>
                </root>
                """;
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        PrintStream realOut = System.out;
        PrintStream realErr = System.err;
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
        try {
            Logs logs = Logs.configured(xml.replace("<file>", "<file>" + folder + "/")
                    .replace("<theme>", "<color>truecolor</color><charset>UTF-8</charset><theme>"));
            logs.log.info("Order {} {}", "A-7", OK.text("paid"));
            assertThat(logs.warnings()).isEmpty();
            logs.context.stop();
        } finally {
            System.setOut(realOut);
            System.setErr(realErr);
        }

        assertThat(screen(out.toString(UTF_8))).contains("Order «bold»A-7«» «green»✓ paid«»");
        assertThat(screen(err.toString(UTF_8))).contains("Order «bold»A-7«» «bold»paid«»");
        assertThat(Files.readString(folder.resolve("app.log"))).endsWith(" Order A-7 paid" + System.lineSeparator());
        assertThat(Files.readString(folder.resolve("app.json")))
                .contains("\"arguments\": [\"A-7\",\"paid\"]")
                .doesNotContain("✓", "\\u001");
        String html = "<span style=\"color:#0550ae\">paid</span>";
        assertThat(Files.readString(folder.resolve("app.html"))).contains(html);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%msg|%kvp", "%red(%-60msg)|%kvp", "%replace(%msg|%kvp){'never', ''}"})
    void nestedRolesLookAsTheThemesOwnDyesWould(String pattern) {
        Logs logs = Logs.themed(pattern, THEME);
        Logs plain = Logs.inJava(pattern, encoder -> {
            encoder.useTheme(THEME);
            encoder.setColor("never");
        });
        for (int seed = 0; seed < 300; seed++) {
            LoggingEvent byRole = twice(RoleDyeTest.nested(new Random(seed), Dye::role, 3));
            LoggingEvent byTheme = twice(RoleDyeTest.nested(new Random(seed), THEME::dye, 3));
            String expected = logs.output(byTheme);

            assertThat(screen(logs.output(byRole))).as("seed %d", seed).isEqualTo(screen(expected));
            assertThat(plain.output(byRole)).as("seed %d", seed).isEqualTo(Dye.strip(expected));
        }
        assertThat(logs.warnings()).isEmpty();
    }

    private static LoggingEvent twice(StyledText text) {
        LoggingEvent event = Events.info("{}{}", text, text);
        event.addKeyValuePair(new KeyValuePair("k", text));
        return event;
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ⇒ ", quoteCharacter = '`', textBlock = """
            %replace(%msg){'pin=\\d+', 'pin=***'} ⇒ pin=«green»✓ ***«».
            %replace(%msg){'pin=\\d+', 'gone'} ⇒ gone.
            %replace(%msg){'\\d', ''} ⇒ pin=.
            %replace(%msg){'✓', 'seen'} ⇒ pin=«green»✓ 1234«».
            %strip(%msg) ⇒ pin=✓ 1234.
            """)
    void aRegexSeesNoAffix(String pattern, String expected) {
        assertThat(Logs.themed(pattern, THEME).screen("pin={}.", OK.text(1234))).isEqualTo(expected);
    }

    @Test
    void aFormatFunctionSeesNoAffix() {
        Theme masks = THEME.with("value.card", Dye.of().format(String.class, card -> "**" + card.substring(4)))
                .with("message", Dye.of().format(String.class, text -> text.replaceAll("pin=\\d+", "pin=*")));
        Logs logs = Logs.themed("%msg %kvp", masks);

        assertThat(logs.output(withKeyValue("card", OK.text(123456)))).isEqualTo("hi card=\"**56\"");
        assertThat(logs.screen("pin={}", OK.text(1234))).isEqualTo("pin=* ");
        assertThat(logs.screen("is {}", OK.text("paid"))).isEqualTo("is «green»✓ paid«» ");
    }

    @Test
    void theScreenFillsInRolesInMessagesAndKeyValuesAndItsMasksSeeNoAffix() {
        Logs logs = Logs.inJava(null, encoder -> {
            encoder.setFit("always");
            encoder.setWidth("100");
            encoder.useTheme(THEME.with("value.card", Dye.of().format(String.class, card -> "**" + card.substring(4))));
        });

        assertThat(logs.screen("is {}", OK.text("paid"))).contains("is «green»✓ paid«»");
        assertThat(screen(logs.output(withKeyValue("state", Dye.role("a").text("up")))))
                .contains("state=«red»<up>«»");
        assertThat(logs.output(withKeyValue("card", OK.text(123456)))).contains("card=**56");
    }

    @Test
    void aThemesOwnFunctionsAndAffixesMayUseRoles() {
        Theme theme = THEME.with("value.state", Dye.of().format(String.class, OK::text))
                .with("message", Dye.of().prefix(Dye.role("a").text("> ")));

        assertThat(screen(Logs.themed("%msg %kvp", theme).output(withKeyValue("state", "up"))))
                .isEqualTo("«red»> «»hi state=\"«green»✓ up«»\"");
    }

    @Test
    void theFindersKeepOutAndControlCharactersAreStillCleaned() {
        Logs logs = Logs.themed("%msg", THEME.with("number", "magenta"));

        assertThat(logs.screen("1 {} 2", OK.text("3\n4\b")))
                .isEqualTo("«magenta»1«» «green»✓ 3«»\n«green»4\\x08«» «magenta»2«»");
    }

    @ParameterizedTest
    @ValueSource(strings = {"truecolor", "never"})
    void aRoleThatTheThemeLacksIsPlainWithOneWarning(String color) {
        Logs logs = Logs.plain("%msg", "<color>" + color + "</color>");

        for (int i = 0; i < 3; i++) {
            assertThat(logs.info("{}", Dye.role("sucess").text(42))).isEqualTo("42");
        }

        assertThat(logs.warnings())
                .containsExactly("Dye.role(\"sucess\"): the theme has no such role, so its text is plain. "
                        + "Did you mean \"success\"?");
    }

    @Test
    void aStandardRoleOrTheChildOfADefinedOneIsNoMistake() {
        Logs logs = Logs.themed("%msg", Theme.none().with("order", ""));

        assertThat(logs.info("{} {}", OK.text("paid"), Dye.role("order.new").text(1)))
                .isEqualTo("paid 1");
        assertThat(logs.warnings()).isEmpty();
    }

    @Test
    void aRolesFormatFunctionIsNoMaskAndAWarningSaysSo() {
        Logs logs = Logs.themed("%msg", Theme.none().with("pin", Dye.of().format(values -> "***")));

        assertThat(logs.info("{}", Dye.role("pin").text("open"))).isEqualTo("open");
        assertThat(logs.warnings()).singleElement().asString().contains("format function does not apply");
    }

    @Test
    void anAffixThatThrowsCostsOnlyThatAffix() {
        Theme theme = THEME.with("odd", Dye.of("red").prefix(() -> {
            throw new IllegalStateException("no prefix");
        }));
        Logs logs = Logs.themed("%msg", theme);

        assertThat(logs.screen("is {}", Dye.role("odd").text("paid"))).isEqualTo("is «red»paid«»");
        assertThat(Logs.allStatuses(logs.context)).contains("The prefix of role \"odd\"");
        assertThat(logs.screen("{}", OK.text("paid"))).isEqualTo("«green»✓ paid«»");
    }

    @Test
    void aCharsetThatLacksASymbolGetsItsStandIn() {
        Logs logs =
                Logs.withEncoder(Logs.encoder("DyeEncoder", "%msg", "<theme>icons</theme><charset>US-ASCII</charset>"));

        assertThat(logs.info("{}", OK.text("paid"))).isEqualTo("+ paid");
    }
}
