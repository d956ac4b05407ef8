package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.spring.shop.MeddlingShop;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.ChildJvm.Sink;
import io.github.logdye.testing.Screen;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class SpringBootApplicationTest extends BootRuns {
    private static final String LIBRARIES_OF_BOOT = "(spring|logback|slf4j|micrometer|commons-logging)-.*";

    @Test
    void theDependencyAloneStylesATerminalAndKeepsBootsText() throws IOException {
        String[] args = {
            "--spring.application.name=till",
            "--spring.application.group=retail",
            "--logging.expect-correlation-id=true"
        };
        Result stock = quiet(withoutLogdye(shop(args)).args(logFile("stock.log")));
        Result styled =
                quiet(shop(args).args(logFile("shop.log")).stdout(Sink.TERMINAL).env("TERM", "xterm"));

        Screen screen = Screen.of(styled.stdout());
        assertThat(timeless(screen.text())).isEqualTo(timeless(stock.stdout())).contains("[till] [retail]");
        assertThat(timeless(read("shop.log")))
                .isEqualTo(timeless(read("stock.log")))
                .contains("Out of paper");
        assertThat(screen.styleOf("WARN")).isEqualTo(styleOf("level.warn"));
        assertThat(screen.styleOf("main")).isEqualTo(styleOf("thread"));
        assertThat(screen.styleOf("shop.Orders")).isNotEqualTo("cyan");
        assertThat(screen.styleOf("[till]")).isEqualTo(styleOf("punctuation"));
        assertThat(screen.styleOf("4bf92f3577b34da6")).isEqualTo(styleOf("punctuation"));
        assertThat(screen.styleOf("A-seven")).isEqualTo(styleOf("argument"));
        assertThat(screen.styleOf("ArithmeticException")).isEqualTo(styleOf("exception.root"));
    }

    @Test
    void aStyleOnTheTraceIdShowsInTheCorrelationId() {
        Result result = quiet(shop(
                "--logging.expect-correlation-id=true",
                "--logdye.color=truecolor",
                "--logdye.style.value.traceId=hashed"));

        String traceId = "4bf92f3577b34da6a3ce929d0e0e4736";
        Screen screen = Screen.of(result.stdout());
        assertThat(screen.styleOf(traceId))
                .isEqualTo(Screen.of(Dye.of("hashed").apply(traceId)).styleOf(traceId));
        assertThat(screen.styleOf("00f067aa0ba902b7"))
                .isEqualTo(screen.styleOf("main"))
                .isNotEmpty();
    }

    @Test
    void aPipeAndTheLogFileGetNoEscapeEvenFromAMessage() throws IOException {
        Result result = quiet(shop(logFile("shop.log")).options("-Dshop.escapes=true"));

        assertThat(result.stdout()).contains("It was paid").doesNotContain("\033");
        assertThat(read("shop.log")).contains("It was paid").doesNotContain("\033");
    }

    @Test
    void propertiesComeFromYamlVariablesAndArgumentsAndLeaveTheFileAlone() throws IOException {
        Path yaml = Files.writeString(folder.resolve("shop.yaml"), """
                logdye:
                  color: 256
                  theme: icons
                  style:
                    logger: red
                    level.error.prefix: "!! "
                  rules:
                    - word: items
                      dye: underline
                """);

        Result result = quiet(shop("--spring.config.location=" + yaml.toUri(), "--logdye.style.logger=cyan")
                .args(logFile("shop.log"))
                .env("LOGDYE_STYLE_LEVEL_INFO", "xterm:208")
                .env("LOGDYE_STACK_TRACES", "compact")
                .env("LOGDYE_NEWLINES", "escape"));

        Screen screen = Screen.of(result.stdout());
        assertThat(screen.styleOf("shop.Orders")).isEqualTo("cyan");
        assertThat(screen.styleOf("INFO")).isEqualTo("xterm:208");
        assertThat(screen.styleOf("items")).isEqualTo("underline");
        assertThat(screen.text()).contains("▲", "!! ERROR").doesNotContain("low\nat");
        assertThat(read("shop.log")).contains("low\nat", " ERROR").doesNotContain("\033", "▲", "!!");
    }

    @Test
    void switchedOffItIsStockBoot() {
        Result stock = quiet(withoutLogdye(shop(COLOR)).options("-Dshop.escapes=true"));
        Result off = quiet(
                shop(COLOR, "--logdye.enabled=false", "--logdye.thme=icons").options("-Dshop.escapes=true"));

        assertThat(timeless(off.stdout())).isEqualTo(timeless(stock.stdout())).contains("\033[36m");
    }

    @Test
    void anEmptyPatternStillSilencesTheConsole() {
        Result stock =
                shop("--logging.pattern.console=", "--logdye.enabled=false").run();
        Result ours = shop("--logging.pattern.console=").run();

        assertThat(ours.stdout()).isEqualTo(stock.stdout()).doesNotContain("shop.Orders");
        assertThat(ours.exitCode()).isEqualTo(stock.exitCode());
    }

    @Test
    void aPatternOfTheUsersIsTakenAsItIsAndMayHoldOurWords() throws IOException {
        Result result = quiet(shop(
                COLOR,
                logFile("shop.log"),
                "--logdye.style.brand=bold yellow",
                "--logging.pattern.console=%clr(%logger){cyan} %dye(till){brand} %thread %strip(%m) %n",
                "--logging.pattern.level=%-7dye(%p){brand}|"));

        Screen screen = Screen.of(result.stdout());
        assertThat(screen.styleOf("shop.Orders")).isEqualTo("cyan");
        assertThat(screen.styleOf("till")).isEqualTo("bold yellow");
        assertThat(screen.styleOf("main")).isEqualTo(styleOf("thread"));
        assertThat(read("shop.log")).contains(" WARN   | ").doesNotContain("\033");
    }

    @Test
    void mistakesAreWarningsAndTheRestStillApplies() {
        Result result = shop(
                        COLOR,
                        "--logging.level.root=error",
                        "--logdye.enabled=maybe",
                        "--logdye.stack-trace=compact",
                        "--logdye.style.number=cyna",
                        "--logdye.rules[0].match=(",
                        "--logdye.rules[0].dye=red",
                        "--logdye.style.logger=green")
                .env("LOGDYE_THEME", "drak")
                .run();

        assertThat(result.exitCode()).isZero();
        assertThat(result.stderr().lines())
                .allMatch(line -> line.contains("WARN"))
                .satisfiesExactlyInAnyOrder(
                        line -> assertThat(line).contains("logdye.enabled", "maybe"),
                        line -> assertThat(line).contains("did you mean logdye.stack-traces?"),
                        line -> assertThat(line).contains("cyna", "cyan"),
                        line -> assertThat(line).contains("not a regex"),
                        line -> assertThat(line).contains("drak", "dark"));
        assertThat(Screen.of(result.stdout()).styleOf("shop.Orders")).isEqualTo("green");
    }

    @Test
    void structuredLoggingIsLeftAlone() throws IOException {
        Result result = quiet(shop(
                COLOR,
                logFile("shop.log"),
                "--logdye.theme=icons",
                "--logging.structured.format.console=ecs",
                "--logging.structured.format.file=logstash"));

        assertThat(result.stdout().lines()).hasSize(3).allMatch(line -> line.matches("\\{\"@timestamp[^\033▲]*}"));
        assertThat(read("shop.log").lines()).hasSize(3).allMatch(line -> line.matches("\\{\"@timestamp[^\033▲]*}"));
    }

    @Test
    void theApplicationsOwnConsoleIsStyledWithItsOwnPatternAndUntouchedWithoutColour() throws IOException {
        String config = config("""
                <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
                  <encoder><pattern>%logger %replace(%m){'37', '**'}%n%nopex</pattern></encoder>
                </appender>
                <appender name="ERRORS" class="ch.qos.logback.core.ConsoleAppender">
                  <encoder class="ch.qos.logback.core.encoder.LayoutWrappingEncoder">
                    <layout class="ch.qos.logback.classic.layout.TTLLLayout"/>
                  </encoder>
                  <filter class="ch.qos.logback.classic.filter.ThresholdFilter"><level>ERROR</level></filter>
                </appender>
                <root level="INFO"><appender-ref ref="CONSOLE"/><appender-ref ref="ERRORS"/></root>
                """);
        String[] args = {config, "--logdye.style.logger=red", "--logdye.pattern=%m%n"};

        Screen styled = Screen.of(quiet(shop(args).args("--logdye.color=16")).stdout());
        Result plain = quiet(shop(args).options("-Dshop.escapes=true"));

        assertThat(styled.text()).startsWith("shop.Orders Order A-seven has ** items\n");
        assertThat(styled.styleOf("shop.Orders")).isEqualTo("red");
        assertThat(styled.styleOf("ERROR")).isEqualTo(styleOf("level.error"));
        assertThat(plain.stdout()).contains("shop.Orders It was \033[32mpaid\033[0m\n");
    }

    @Test
    void thePropertiesFillInWhatOurEncoderInTheXmlDoesNotSet() throws IOException {
        String config = config("""
                <appender name="OUT" class="ch.qos.logback.core.ConsoleAppender">
                  <encoder class="io.github.logdye.logback.DyeEncoder">
                    <newlines>keep</newlines>
                    <style><name>logger</name><dye>blue</dye></style>
                  </encoder>
                </appender>
                <appender name="ERR" class="ch.qos.logback.core.ConsoleAppender">
                  <encoder class="ch.qos.logback.core.encoder.LayoutWrappingEncoder">
                    <layout class="io.github.logdye.logback.DyeLayout"><pattern>%logger%n%nopex</pattern></layout>
                  </encoder>
                  <target>System.err</target>
                </appender>
                <appender name="LOG" class="ch.qos.logback.core.FileAppender">
                  <file>${LOG_FILE}</file>
                  <encoder class="io.github.logdye.logback.DyeEncoder"><pattern>%p %m%n</pattern></encoder>
                </appender>
                <root level="INFO"><appender-ref ref="OUT"/><appender-ref ref="ERR"/><appender-ref ref="LOG"/></root>
                """);

        Result result = shop(config, logFile("shop.log"), "--logdye.color=16", "--logdye.theme=icons")
                .args("--logdye.newlines=escape", "--logdye.pattern=%p|%logger|%t|%m%n")
                .args("--logdye.style.logger=red", "--logdye.style.thread=green")
                .run();

        Screen screen = Screen.of(result.stdout());
        assertThat(screen.text()).contains("▲ WARN|shop.Orders|main|Stock is low\nat");
        assertThat(screen.styleOf("shop.Orders")).isEqualTo("blue");
        assertThat(screen.styleOf("main")).isEqualTo("green");
        assertThat(Screen.screen(result.stderr())).isEqualTo("«red»shop.Orders«»\n".repeat(3));
        assertThat(read("shop.log")).contains("\nWARN Stock is low\nat").doesNotContain("\033");
    }

    @Test
    void aPatternThatLogbackCallsAnErrorDoesNotStopTheApplication() throws IOException {
        Result result = shop(config("<include resource='BOOT/base.xml'/>"), logFile("shop.log"))
                .args("--logdye.pattern=%logger %replace(%m) %ex{full,MISSING}%n")
                .run();

        assertThat(result.exitCode()).as(result.stderr()).isZero();
        assertThat(result.stdout()).contains("shop.Orders");
    }

    @ParameterizedTest
    @CsvSource({
        "--spring.output.ansi.enabled=always,            NO_COLOR,    PIPE,     true",
        "--spring.output.ansi.enabled=never,             FORCE_COLOR, TERMINAL, false",
        "--spring.output.ansi.console-available=true,    OTHER,       PIPE,     true",
        "--spring.output.ansi.console-available=true,    NO_COLOR,    PIPE,     false",
        "--spring.output.ansi.console-available=false,   OTHER,       TERMINAL, false"
    })
    void bootsSwitchesForColourAreObeyed(String argument, String variable, Sink stdout, boolean coloured) {
        Result result = quiet(shop(argument, "--logdye.style.logger=red")
                .env(variable, "1")
                .env("TERM", "xterm")
                .stdout(stdout));

        assertThat(Screen.of(result.stdout()).styleOf("shop.Orders")).isEqualTo(coloured ? "red" : "");
    }

    @Test
    void theScreenPropertyFitsAPipeWhateverBootThinksOfTheConsole() {
        Result result = quiet(shop("--logdye.screen=true", "--spring.output.ansi.console-available=false")
                .args("--logdye.style.logger=red", logFile("shop.log")));

        assertThat(Screen.of(result.stdout()).styleOf("Orders")).isEqualTo("red");
        assertThat(result.stdout()).doesNotContain(" --- ");
        assertThat(folder.resolve("shop.log")).content().contains(" --- ").doesNotContain("\033");
    }

    @Test
    void ansiOutputIsObeyedFromOneEventToTheNext() {
        Result result = quiet(boot(MeddlingShop.class, "--logdye.pattern=%p%n", "--logdye.style.level.info=red")
                .options("-Dshop.does=switch-colour"));

        assertThat(Screen.screen(result.stdout())).isEqualTo("«red»INFO«»\nINFO\n");
    }

    @Test
    void bootsConsoleIsRestyledWhereTheApplicationsXmlIncludesIt() throws IOException {
        Result result = quiet(shop(COLOR, "--logdye.style.logger=red", "--logging.pattern.level=%dye(%p){blue}")
                .args(config("""
                <include resource="BOOT/defaults.xml"/>
                <springProfile name="production">
                  <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
                    <encoder><pattern>%m%n</pattern></encoder>
                  </appender>
                </springProfile>
                <springProfile name="!production"><include resource="BOOT/console-appender.xml"/></springProfile>
                <appender name="ASYNC" class="ch.qos.logback.classic.AsyncAppender">
                  <appender-ref ref="CONSOLE"/>
                </appender>
                <root level="INFO"><appender-ref ref="ASYNC"/></root>
                """)));

        assertThat(Screen.of(result.stdout()).styleOf("shop.Orders")).isEqualTo("red");
        assertThat(Screen.of(result.stdout()).styleOf("WARN")).isEqualTo("blue");
    }

    @Test
    void stylesReturnEachTimeBootSetsLoggingUp() {
        Result result =
                quiet(shop(COLOR, "--logdye.style.logger=red").options("-Dshop.runs=2", "-Dshop.reinitializes=true"));

        assertThat(result.stdout().lines().filter(line -> line.contains("shop.Orders")))
                .hasSize(6)
                .allMatch(line -> Screen.of(line).styleOf("shop.Orders").equals("red"));
    }

    @Test
    void bootFindsTheHookOnTheModulePath() {
        String modules = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> isLogdye(entry)
                        || Path.of(entry).getFileName().toString().matches(LIBRARIES_OF_BOOT))
                .collect(Collectors.joining(File.pathSeparator));

        Result result = quiet(shop(COLOR, "--logdye.rules[0].word=items", "--logdye.rules[0].dye=red")
                .args("--logdye.pattern=%replace(%m){'37', '**'}%n")
                .filterClassPath(entry -> !modules.contains(entry))
                .options("--module-path", modules, "--add-modules=ALL-MODULE-PATH"));

        assertThat(Screen.of(result.stdout()).styleOf("items")).isEqualTo("red");
        assertThat(Screen.of(result.stdout()).text()).startsWith("Order A-seven has ** items");
    }

    @Test
    void anApplicationThatExcludesLogbackStarts() {
        Result result = shop("--logging.pattern.console=%dye(%m)")
                .filterClassPath(entry -> !entry.contains("logback"))
                .run();

        assertThat(result.exitCode()).as(result.stderr()).isZero();
        assertThat(result.stderr()).doesNotContain("logdye");
    }
}
