package io.github.logdye.logback.internal.install;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.spi.Configurator;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.ChildJvm.Sink;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dependency alone, in a program that has no logback.xml. */
@Tag("slow")
class DefaultConsoleTest {
    private static final String LOGBACKS_LINE = "TIME [main] DEBUG shop.Orders -till=\"7\"- Order 1042 paid\n";
    private static final String OUR_LINE = "TIME DEBUG [main] shop.Orders Order 1042 paid till=\"7\"\n";

    @TempDir
    Path folder;

    @Test
    void aTerminalGetsOurConsoleAtLogbacksLevel() {
        Result result = onTerminal().run();

        assertThat(result.stderr()).isEmpty();
        assertThat(result.stdout()).contains("\033[");
        assertThat(words(result.stdout())).isEqualTo(OUR_LINE);
    }

    @Test
    void noColorLeavesTheLayout() {
        String output = onTerminal().env("NO_COLOR", "1").run().stdout();

        assertThat(output).doesNotContain("\033");
        assertThat(words(output)).isEqualTo(OUR_LINE);
    }

    @Test
    void aPipeGetsExactlyWhatItGetsWithoutLogdye() {
        Result stock = app().args("codes")
                .filterClassPath(entry -> !Files.exists(Path.of(entry, "io/github/logdye/Dye.class")))
                .run();
        Result ours = app().args("codes").run();

        assertThat(timeless(ours.stdout()))
                .isEqualTo(timeless(stock.stdout()))
                .contains("\033[1mbold\007", LOGBACKS_LINE);
        assertThat(ours.stderr()).isEmpty();
    }

    @Test
    void aPipeWithForcedColourKeepsLogbacksText() {
        String output = app().env("FORCE_COLOR", "1").run().stdout();

        assertThat(output).contains("\033[");
        assertThat(words(output)).isEqualTo(LOGBACKS_LINE);
    }

    @Test
    void aPipeIsFittedOnDemand() {
        ChildJvm narrow = app().env("LOGDYE_FIT", "always").env("LOGDYE_WIDTH", "40");

        assertThat(narrow.run().stdout().lines()).hasSizeGreaterThan(1).allMatch(line -> line.length() <= 40);
    }

    @Test
    void aDumbTerminalGetsLogbacksText() {
        assertThat(timeless(onTerminal().env("TERM", "dumb").run().stdout())).isEqualTo(LOGBACKS_LINE);
    }

    @Test
    void aMistakeInAnOverrideIsPrinted() {
        Result result = onTerminal().env("LOGDYE_THEME", "drak").run();

        assertThat(result.stderr())
                .startsWith("Logdye: ")
                .contains("drak", "dark")
                .hasLineCount(1);
        assertThat(words(result.stdout())).isEqualTo(OUR_LINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"capture", "redirect"})
    void codeThatSendsTheConsoleElsewhereGetsLogbacksText(String step) {
        Result result = onTerminal().args(step).run();

        assertThat(timeless(result.stdout() + result.stderr())).isEqualTo(LOGBACKS_LINE);
    }

    @Test
    void aConsoleThatIsRestartedWithAnotherTargetIsJudgedByThat() {
        Result result = onTerminal().args("restart").run();

        assertThat(result.stdout()).contains("\033[", "Before");
        assertThat(timeless(result.stderr())).isEqualTo(LOGBACKS_LINE);
    }

    @Test
    void aMaskingStreamThatCameBeforeTheFirstLoggerGetsLogbacksText() {
        assertThat(timeless(onTerminal().args("masking stream").run().stdout()))
                .isEqualTo(LOGBACKS_LINE.replace("1042", "****"));
    }

    @Test
    void jansisStreamGetsOurConsole() {
        String output = onTerminal().args("jansi").run().stdout();

        assertThat(output).contains("\033[");
        assertThat(words(output)).startsWith("TIME DEBUG");
    }

    @Test
    void aGivenThemesMasksHoldOnATerminalAndInAPipe() {
        assertThat(words(onTerminal().args("theme").run().stdout()))
                .startsWith("TIME DEBUG")
                .containsPattern("till=\"?#");
        assertThat(timeless(app().args("theme").run().stdout())).isEqualTo(LOGBACKS_LINE.replace('7', '#'));
    }

    @Test
    void aLayoutThatCodePutsOnTheDefaultConsoleWins() {
        assertThat(onTerminal().args("mask").run().stdout()).isEqualTo("Order **** paid\n");
    }

    @Test
    void xmlWinsEvenIfItSpellsOutTheDefault() throws IOException {
        Files.writeString(folder.resolve("logback.xml"), """
                <configuration>
                  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
                    <encoder class="ch.qos.logback.core.encoder.LayoutWrappingEncoder">
                      <layout class="ch.qos.logback.classic.layout.TTLLLayout"/>
                    </encoder>
                  </appender>
                  <root><appender-ref ref="console"/></root>
                </configuration>""");

        assertThat(timeless(onTerminal().addToClassPath(folder).run().stdout())).isEqualTo(LOGBACKS_LINE);
    }

    @Test
    void aConfiguratorOfTheUsersWinsWhereverItIsOnTheClassPath() throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(
                services.resolve(Configurator.class.getName()), UnconfiguredApp.OwnConfigurator.class.getName());

        assertThat(timeless(onTerminal().addToClassPath(folder).run().stdout())).isEqualTo(LOGBACKS_LINE);
    }

    // Boot's jar has a service that raises the default level.
    private static ChildJvm app() {
        return ChildJvm.running(UnconfiguredApp.class).filterClassPath(entry -> !entry.contains("spring-boot"));
    }

    private static ChildJvm onTerminal() {
        return app().stdout(Sink.TERMINAL).env("TERM", "xterm");
    }

    private static String timeless(String output) {
        return output.replaceAll("\\d\\d:\\d\\d:\\d\\d\\.\\d{3}", "TIME");
    }

    private static String words(String output) {
        return timeless(Screen.of(output).text()).replaceAll(" +", " ");
    }
}
