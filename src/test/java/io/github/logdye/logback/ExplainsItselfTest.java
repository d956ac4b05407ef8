package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import io.github.logdye.Theme;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.ChildJvm.Sink;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** What {@code logdye.debug} prints in each set-up, and that no mistake in one is silent. */
@Tag("slow")
class ExplainsItselfTest {
    private static final String STOCK_CONSOLE = """
            <appender name="STOCK" class="ch.qos.logback.core.ConsoleAppender">
              <encoder><pattern>%m%n</pattern></encoder>
            </appender>
            <root><appender-ref ref="STOCK"/></root>""";

    @TempDir
    Path folder;

    /** Takes the steps that its arguments name, and logs twice. */
    public static final class App {
        public static void main(String[] args) {
            LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
            switch (args.length == 0 ? "" : args[0]) {
                case "restyle" -> Logdye.restyle();
                case "install" -> Logdye.console().file(Path.of(args[1])).install();
                case "role" ->
                    Logdye.console()
                            .theme(Theme.of("default").with("level.eror", "red"))
                            .install();
                case "encoder" -> Encoders.dye(context, "%m", "sometimes", encoder -> encoder.setTheme("drak"));
                case "stream" -> System.setOut(new PrintStream(System.out, true) {});
                default -> {}
            }
            context.getLogger("shop").info("one");
            context.getLogger("shop").info("two");
        }
    }

    private static ChildJvm app(String... args) {
        return ChildJvm.running(App.class).args(args).filterClassPath(entry -> !entry.contains("spring-boot"));
    }

    private ChildJvm configured(String xml, String... args) throws IOException {
        Path file = Files.writeString(folder.resolve("logback.xml"), "<configuration>" + xml + "</configuration>");
        return app(args).options("-Dlogback.configurationFile=" + file, "-Dlogdye.debug=true");
    }

    @Test
    void withNoConfigurationAPipeSaysWhyItIsPlain() {
        Result result = app().env("LOGDYE_DEBUG", "true").run();

        assertThat(result.stderr()).isEqualTo("""
                Logdye: appender console
                  colour  off: stdout is not a terminal. Change it with -Dlogdye.color=always.
                  fitted  no: stdout is not a terminal. Change it with -Dlogdye.screen=true.
                  theme   none: it keeps Logback's text.
                  masked  nothing. Add keys with -Dlogdye.mask=secrets.
                """);
        assertThat(result.stdout()).hasLineCount(2);
    }

    @Test
    void eachAppenderOfTheXmlSaysItOnce() throws IOException {
        String xml = """
                <appender name="OUT" class="ch.qos.logback.core.ConsoleAppender">
                  <encoder class="io.github.logdye.logback.DyeEncoder"><theme>icons</theme></encoder>
                </appender>
                <root><appender-ref ref="OUT"/></root>
                <turboFilter class="io.github.logdye.logback.MaskFilter"><keys>iban</keys></turboFilter>""";

        Result result = configured(xml + STOCK_CONSOLE)
                .env("NO_COLOR", "1")
                .env("LOGDYE_SCREEN", "true")
                .run();

        assertThat(result.stderr()).isEqualTo("""
                Logdye: appender OUT
                  colour  off: NO_COLOR is set. Change it with -Dlogdye.color=always.
                  fitted  120 cells: LOGDYE_SCREEN is true. Change it with -Dlogdye.fit=never.
                  theme   icons. Change it with -Dlogdye.theme=NAME.
                  masked  iban. Add keys with -Dlogdye.mask=secrets.
                Logdye: appender STOCK
                  colour  off: its encoder is a PatternLayoutEncoder.
                  fitted  no.
                  theme   none. Change all three with <encoder class="io.github.logdye.logback.DyeEncoder">.
                  masked  iban. Add keys with -Dlogdye.mask=secrets.
                """);
    }

    @Test
    void aRestyledConsoleSaysItAgain() throws IOException {
        assertThat(configured(STOCK_CONSOLE, "restyle")
                        .env("FORCE_COLOR", "2")
                        .env("LOGDYE_THEME", "dark")
                        .run()
                        .stderr())
                .containsSubsequence(
                        "STOCK",
                        "off: its encoder",
                        "STOCK",
                        "on (ansi 256): FORCE_COLOR is 2",
                        "dark: LOGDYE_THEME is set");
    }

    @Test
    void aSetUpInJavaSaysItForTheConsoleAndTheFile() {
        ChildJvm app = app("install", folder.resolve("shop.log").toString()).env("LOGDYE_MASK", "secrets");

        assertThat(app.env("LOGDYE_DEBUG", "true").run().stderr())
                .containsSubsequence("CONSOLE", "not a terminal", "masked  secrets", "FILE", "not a console appender")
                .hasLineCount(10);
    }

    @Test
    void aStreamThatMayMaskIsNamed() {
        assertThat(app("stream")
                        .env("LOGDYE_DEBUG", "true")
                        .env("LOGDYE_SCREEN", "true")
                        .run()
                        .stderr())
                .containsOnlyOnce("System.out has been replaced");
    }

    @Test
    void theTerminalOfACiJobGetsThePipesTextAndSaysSo() {
        Result result = app().stdout(Sink.TERMINAL)
                .env("TERM", "xterm")
                .env("CI", "true")
                .env("LOGDYE_SCREEN", "local")
                .env("LOGDYE_DEBUG", "true")
                .run();

        assertThat(result.stdout()).contains(" [main] INFO shop -- one\n").doesNotContain("\033");
        assertThat(result.stderr()).contains("colour  off: CI is set", "fitted  no: CI is set");
    }

    @Test
    void aMisspeltRoleInAThemeFromJavaIsPrinted() {
        assertThat(app("role").run().stderr())
                .startsWith("Logdye: ")
                .contains("level.eror", "level.error")
                .hasLineCount(1);
    }

    @Test
    void oneInXmlIsLeftToLogbackToPrint() throws IOException {
        String xml = STOCK_CONSOLE.replace(
                "<encoder>", "<encoder class='io.github.logdye.logback.DyeEncoder'><theme>drak</theme>");

        Result result = configured(xml).options("-Dlogdye.debug=false").run();

        assertThat(result.stdout()).contains("WARN", "drak");
        assertThat(result.stderr()).isEmpty();
    }

    @Test
    void thoseOfAnEncoderThatJavaBuildsArePrinted() {
        assertThat(app("encoder").run().stderr().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("sometimes", "truecolor"),
                        line -> assertThat(line).contains("drak", "dark"));
    }
}
