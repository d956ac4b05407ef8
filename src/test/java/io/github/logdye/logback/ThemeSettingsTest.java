package io.github.logdye.logback;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.MarkerFactory;

class ThemeSettingsTest {
    private static final String BANG =
            "<style><name>level.info</name><dye>bold #ff5f5f</dye><prefix>\"! \"</prefix><suffix>:</suffix></style>";

    @Test
    void affixesGoAroundThePaddedFieldAndStayWithColourOff() {
        assertThat(Logs.styled("%-5level|", BANG).screen("hi")).isEqualTo("«bold #ff5f5f»! INFO :«xterm:244»|«»");
        assertThat(Logs.plain("%-5level|", BANG).info("hi")).isEqualTo("! INFO :|");
    }

    @Test
    void theWidthAppliesToWhatTheFormatFunctionReturns() {
        Dye level = Dye.of("red")
                .format(text -> text[0].toString().substring(0, 1))
                .prefix("<")
                .suffix(">");
        assertThat(Logs.themed("%-3level", Theme.none().with("level", level)).screen("hi"))
                .isEqualTo("«red»<I  >«»");
    }

    @Test
    void aComputedPrefixRunsForEachEvent() {
        int[] count = {0};
        Logs logs = Logs.themed("%logger", Theme.none().with("logger", Dye.of().prefix(() -> ++count[0] + " ")));
        assertThat(logs.info("a") + logs.info("b")).isEqualTo("1 shop.Orders2 shop.Orders");
    }

    public static class Loud implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.none().with("message", Dye.of("red").format(text -> (text[0] + "!").toUpperCase(Locale.ROOT)));
        }
    }

    @Test
    void aThemeWrittenInJavaIsNamedFromXml() {
        assertThat(Logs.styled("%msg", "<theme>" + Loud.class.getName() + "</theme>")
                        .screen("hi"))
                .isEqualTo("«red»HI!«»");
    }

    @Test
    void aStatusIsANumberWhereItsRoleIsOffOrHasNoStyle() {
        assertThat(Logs.styled("%msg", "").screen("200 OK")).isEqualTo("«green»200«» OK");
        assertThat(Logs.styled("%msg", "<highlight>number</highlight>").screen("200 OK"))
                .isEqualTo("«magenta»200«» OK");
        assertThat(Logs.styled("%msg", "<theme>none</theme>" + Logs.style("number", "cyan"))
                        .screen("200 OK"))
                .isEqualTo("«cyan»200«» OK");
    }

    @Test
    void stylesAreLaidOverAThemeFileAndMayAliasLaterOnes(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(
                directory.resolve("shop.properties"),
                "extends = default\nlogger = red\nlogger.prefix = @\nthread = rde");
        Logs logs = Logs.styled(
                "%level %logger",
                "<theme>" + file + "</theme>" + Logs.style("logger", "brand") + Logs.style("brand", "cyan"));
        assertThat(logs.screen("hi")).isEqualTo("«green»INFO«» «cyan»@shop.Orders«»");
        assertThat(logs.warnings()).singleElement().asString().contains("shop.properties", "4", "rde", "red");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <style><name>logger</name><dye>bold rde</dye></style>   | "rde"          | "red"
            <style><name>level.eror</name><dye>red</dye></style>    | level.eror     | level.error
            <style name='logger' dye='red'/>                        | "style"        | child elements
            <style><name>a</name><dye>a</dye></style>               | "style"        | "a"
            <color>sometimes</color>                                | sometimes      | truecolor
            <theme>drak</theme>                                     | drak           | dark
            <theme>absent.properties</theme>                        | absent.properties | "theme"
            <newlines>fold</newlines>                               | fold           | keep, indent, escape
            <escapes>hide</escapes>                                 | hide           | style, show
            <stackTraces>tiny</stackTraces>                         | tiny           | full, compact
            <highlight>numbers</highlight>                          | numbers        | number,
            <rule><match>(</match><dye>red</dye></rule>             | not a regex    | <word>
            <rule><word>hi</word></rule>                            | "rule"         | <dye>
            <rule><word>hi</word><dye>rde</dye></rule>              | "rde"          | "red"
            """)
    void aMistakeIsOneWarningWithItsRemedyAndLoggingGoesOn(String setting, String mistake, String remedy) {
        Logs logs = Logs.styled("%level %msg", setting);
        assertThat(Screen.of(logs.info("hi")).text()).isEqualTo("INFO hi");
        assertThat(logs.warnings()).singleElement().asString().contains(mistake, remedy);
    }

    @ParameterizedTest
    @CsvSource({"US-ASCII, x ERROR", "ISO-8859-1, x ERROR"})
    void symbolsFallBackToAsciiWhereTheCharsetLacksThem(String charset, String expected) {
        Logs logs = Logs.plain("%level", "<theme>icons</theme><charset>" + charset + "</charset>");
        logs.log.error("hi");
        assertThat(new String(logs.bytes(), ISO_8859_1)).isEqualTo(expected);
    }

    @Test
    void iconsAndBadgesAreTextThatStaysInFiles() {
        assertThat(Logs.plain("%level", "<theme>icons</theme>").info("hi")).isEqualTo("● INFO");
        assertThat(Logs.styled("%-5level", "<theme>badges</theme>").screen("hi"))
                .isEqualTo("«xterm:231 bg-xterm:28» INFO  «»");
    }

    @Test
    void keysValuesAndMarkersHaveRolesOfTheirOwn() {
        Theme theme = Theme.none()
                .with("key", "dim")
                .with("value", "bold")
                .with("key.user", "cyan")
                .with("marker", "blue")
                .with("value.password", Dye.of("red").format(value -> "***"));
        Logs logs = Logs.themed("%marker %kvp{NONE}", theme);
        logs.log
                .atInfo()
                .addMarker(MarkerFactory.getMarker("AUDIT"))
                .addKeyValue("user", "ada")
                .addKeyValue("Password", "secret")
                .log("hi");
        assertThat(Screen.screen(logs.output()))
                .isEqualTo("«blue»AUDIT«» «cyan»user«»=«bold»ada«» «dim»Password«»=«red»***«»");
        var event = Events.of(Level.INFO, "main", "a", Map.of("password", "secret"), "hi");
        assertThat(Screen.of(Logs.themed("%mdc %X{password} %replace(%mdc){=, :} %strip(%mdc)", theme)
                                .output(event))
                        .text())
                .isEqualTo("password=*** *** password:*** password=***");
    }

    @Test
    void hashedGivesEachValueItsOwnStableColour() {
        Logs logs = Logs.styled("%thread", Logs.style("thread", "hashed"));
        var styles = IntStream.range(0, 40)
                .mapToObj(i -> Screen.of(logs.output(Events.of(Level.INFO, "pool-" + i % 20, "a", Map.of(), "")))
                        .styleOf("pool-"))
                .toList();
        assertThat(styles.subList(0, 20)).isEqualTo(styles.subList(20, 40)).doesNotContain("");
        assertThat(styles.stream().distinct().count()).isGreaterThan(4);
    }
}
