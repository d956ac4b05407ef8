package io.github.logdye.logback;

import static io.github.logdye.testing.ChildJvm.Sink.FILE;
import static io.github.logdye.testing.ChildJvm.Sink.TERMINAL;
import static io.github.logdye.testing.Screen.screen;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole applications on real terminals, pipes and files. */
@Tag("slow")
class ConsoleTest {
    private static final String COLORED = "«green»INFO«» hi\n";
    private static final String PLAIN = "INFO hi\n";
    private static final String ENCODER = Logs.encoder("DyeEncoder", "%level %msg%n", "");

    @TempDir
    Path directory;

    private static String console(String content) {
        return "<appender name='C' class='ch.qos.logback.core.ConsoleAppender'>" + content + "</appender>"
                + "<root><appender-ref ref='C'/></root>";
    }

    private String file(String name, String encoder) {
        return "<appender name='" + name + "' class='ch.qos.logback.core.FileAppender'><file>" + directory.resolve(name)
                + "</file>" + encoder + "</appender><root><appender-ref ref='" + name + "'/></root>";
    }

    private ChildJvm app(String xml) throws IOException {
        Path file = Files.writeString(directory.resolve("logback.xml"), "<configuration>" + xml + "</configuration>");
        return ChildJvm.running(ConsoleApp.class).options("-Dlogback.configurationFile=" + file);
    }

    @Test
    void aTerminalIsColouredAndAFilePlainWithNoOtherOutput() throws IOException {
        Result result =
                app(console(ENCODER) + file("log", ENCODER)).stdout(TERMINAL).run();
        assertThat(screen(result.stdout())).isEqualTo(COLORED);
        assertThat(result.stderr()).isEmpty();
        assertThat(directory.resolve("log")).content().isEqualTo(PLAIN);
    }

    @Test
    void stockColourWordsObeyAPipeAndNoColor() throws IOException {
        String xml = console(Logs.encoder("DyeEncoder", "%highlight(%level) %msg%n", ""));
        assertThat(app(xml).run().stdout()).isEqualTo(PLAIN);
        Result result =
                app(xml).stdout(TERMINAL).env("NO_COLOR", "1").args("why").run();
        assertThat(result.stdout()).isEqualTo(PLAIN);
        assertThat(result.stderr())
                .startsWith("Colour is off for C: ")
                .contains("NO_COLOR")
                .hasLineCount(1);
    }

    @Test
    void theEnvironmentColoursOnlyConsolesAndTheSettingAnyAppender() throws IOException {
        String always = Logs.encoder("DyeEncoder", "%level %msg%n", "<color>always</color>");
        Result result = app(console(ENCODER) + file("plain", ENCODER) + file("always", always))
                .env("FORCE_COLOR", "1")
                .run();
        assertThat(screen(result.stdout())).isEqualTo(COLORED);
        assertThat(directory.resolve("plain")).content().isEqualTo(PLAIN);
        assertThat(screen(Files.readString(directory.resolve("always")))).isEqualTo(COLORED);
    }

    @Test
    void logdyesOwnVariablesOverrideTheSettingsOnConsolesAlone() throws IOException {
        String never = Logs.encoder("DyeEncoder", "%level %msg%n", "<color>never</color>");
        Result result = app(console(never) + file("log", ENCODER))
                .options("-Dlogdye.color=16")
                .env("LOGDYE_THEME", "badges")
                .run();
        assertThat(screen(result.stdout())).isEqualTo("«inverse green» INFO «» hi\n");
        assertThat(directory.resolve("log")).content().isEqualTo(PLAIN);
    }

    public static class Masking implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.none()
                    .with("brand", "cyan")
                    .with("level", Dye.of("red").format(text -> "L"))
                    .with("value.pin", Dye.of().format(text -> "***"));
        }
    }

    @Test
    void aThemeFromTheEnvironmentKeepsTheApplicationsMasksAndRoles() throws IOException {
        String theme = "<color>16</color><theme>" + Masking.class.getName() + "</theme>";
        Result result = app(console(Logs.encoder("DyeEncoder", "%level %dye(%msg){brand} %X{pin:-1234}", theme)))
                .env("LOGDYE_THEME", "default")
                .run();
        assertThat(screen(result.stdout())).isEqualTo("«green»L«» «cyan»hi«» ***");
    }

    @Test
    void aThemeFromTheEnvironmentLiesUnderTheStylesOfTheSettings() throws IOException {
        String theme = "<color>16</color>" + Logs.style("success", "cyan");
        Result result = app(console(Logs.encoder("DyeEncoder", "%dye(a){success} %dye(b){muted}", theme)))
                .env("LOGDYE_THEME", "badges")
                .run();
        assertThat(screen(result.stdout())).isEqualTo("«inverse green» OK «cyan» a«» «dim»(b)«»");
    }

    @Test
    void aTargetWrittenAfterTheEncoderDecidesWhichStreamIsTested() throws IOException {
        String xml = console(ENCODER + "<target>System.err</target>");
        assertThat(screen(app(xml).stdout(FILE).stderr(TERMINAL).run().stderr()))
                .isEqualTo(COLORED);
        assertThat(app(xml).stdout(TERMINAL).stderr(FILE).run().stderr()).isEqualTo(PLAIN);
    }

    // Logback 1.4 leaves no clue to the console within a SiftingAppender, and later versions name it in a status.
    @Test
    void aLayoutThatCannotFindItsStreamSendsNoCodesToAFile() throws IOException {
        String xml = """
                <appender name='S' class='ch.qos.logback.classic.sift.SiftingAppender'>
                  <discriminator><key>k</key><defaultValue>v</defaultValue></discriminator>
                  <sift>
                    <appender name='C' class='ch.qos.logback.core.ConsoleAppender'>
                      <target>System.err</target>
                      <encoder class='ch.qos.logback.core.encoder.LayoutWrappingEncoder'>
                        <layout class='io.github.logdye.logback.DyeLayout'><pattern>%level %msg%n</pattern></layout>
                      </encoder>
                    </appender>
                  </sift>
                </appender>
                <root><appender-ref ref='S'/></root>""";
        assertThat(app(xml).stdout(TERMINAL).stderr(FILE).run().stderr()).isEqualTo(PLAIN);
        Result both = app(xml).stdout(TERMINAL).stderr(TERMINAL).run();
        assertThat(screen(both.stderr())).isEqualTo(COLORED);
    }

    @Test
    void symbolsAreAsciiOnATerminalThatIsNotUtf8WhateverTheDefaultCharset() throws IOException {
        Result result = app(console(Logs.encoder("DyeEncoder", "%level %msg%n", "<theme>icons</theme>")))
                .env("LC_ALL", "C")
                .options("-Dfile.encoding=UTF-8")
                .stdout(TERMINAL)
                .run();
        assertThat(screen(result.stdout())).isEqualTo("«green»* INFO«» hi\n");
    }

    @Test
    void onlyATerminalThatSomebodyWatchesIsFitted() throws IOException {
        String builtIn = console(Logs.encoder("DyeEncoder", null, ""));
        String fitted = sized(builtIn, 80).stdout(TERMINAL).run().stdout();
        assertThat(Dye.strip(fitted).lines()).hasSizeGreaterThan(2).allMatch(row -> row.length() <= 80);
        assertThat(sized(builtIn, 80)
                        .stdout(TERMINAL)
                        .env("NO_COLOR", "1")
                        .run()
                        .stdout()
                        .substring(8))
                .isEqualTo(Dye.strip(fitted).substring(8));

        for (ChildJvm unfitted : List.of(
                sized(builtIn, 80),
                sized(builtIn, 0).stdout(TERMINAL),
                sized(builtIn, 80).stdout(TERMINAL).env("TERM", "dumb"),
                sized(builtIn, 80).stdout(TERMINAL).env("LOGDYE_FIT", "never"))) {
            assertThat(Dye.strip(unfitted.run().stdout()).substring(12))
                    .isEqualTo(" INFO  [main]       app                  " + SizedConsoleApp.MESSAGE + "\n");
        }
        assertThat(sized(console(ENCODER), 80).stdout(TERMINAL).run().stdout()).hasLineCount(2);
    }

    private ChildJvm sized(String xml, int columns) throws IOException {
        Path file = Files.writeString(directory.resolve("logback.xml"), "<configuration>" + xml + "</configuration>");
        return ChildJvm.running(SizedConsoleApp.class)
                .options("-Dlogback.configurationFile=" + file)
                .args(String.valueOf(columns));
    }

    @Test
    void aLayoutFindsItsAppenderEvenBehindAnAsyncOne() throws IOException {
        Result result = app("""
                <shutdownHook/>
                <appender name='C' class='ch.qos.logback.core.ConsoleAppender'>
                  <encoder class='ch.qos.logback.core.encoder.LayoutWrappingEncoder'>
                    <layout class='io.github.logdye.logback.DyeLayout'><pattern>%level %msg%n</pattern></layout>
                  </encoder>
                  <target>System.err</target>
                </appender>
                <appender name='A' class='ch.qos.logback.classic.AsyncAppender'><appender-ref ref='C'/></appender>
                <root><appender-ref ref='A'/></root>""").stderr(TERMINAL).run();
        assertThat(screen(result.stderr())).isEqualTo(COLORED);
    }

    @Test
    void anEncoderAttachedInJavaDetectsLikeOneFromXml() throws IOException {
        assertThat(screen(app("").args("attach", "System.out")
                        .stdout(TERMINAL)
                        .run()
                        .stdout()))
                .isEqualTo(COLORED);
        assertThat(app("").args("attach", "System.err").stdout(TERMINAL).run().stderr())
                .isEqualTo(PLAIN);
    }

    @Test
    void colourStillWorksAfterAReset() throws IOException {
        assertThat(screen(app(console(ENCODER))
                        .args("reset")
                        .stdout(TERMINAL)
                        .run()
                        .stdout()))
                .isEqualTo(COLORED + COLORED);
    }

    @Test
    void ourWordsWorkInAStockLayoutAndFollowStdout() throws IOException {
        String xml = "<include resource='io/github/logdye/converters.xml'/>"
                + console(
                        "<encoder><pattern>%dye(%level) %strip(%red(%msg)){}%dye(!){bold,blue}%n</pattern></encoder>");
        assertThat(screen(app(xml).stdout(TERMINAL).run().stdout())).isEqualTo("«green»INFO«» hi«bold blue»!«»\n");
        assertThat(app(xml).run().stdout()).isEqualTo("INFO hi!\n");
    }

    @Test
    void ourWordInAStockLayoutCarriesNothingOverToTheNextEvent() throws IOException {
        String xml = "<include resource='io/github/logdye/converters.xml'/>"
                + console("<encoder><pattern>%dye(%msg){}%n</pattern></encoder>");
        assertThat(screen(app(xml).args("before").stdout(TERMINAL).run().stdout()))
                .isEqualTo("«black bg-blue»left open«»\n«green»first«»\n«green»hi«»\n");
    }

    @Test
    void iconsAreAsciiWhereTheConsoleLacksThem() throws IOException {
        String xml = console(Logs.encoder("DyeEncoder", "%level %msg%n", "<theme>icons</theme>"));
        assertThat(app(xml).env("LC_ALL", "C").run().stdout()).isEqualTo("* INFO hi\n");
    }

    @Test
    void oneCallSetsUpTheConsoleAndAFile() throws IOException {
        Path file = directory.resolve("logs/app.log");
        Result result = ChildJvm.running(ConsoleApp.class)
                .args("install", file.toString())
                .stdout(TERMINAL)
                .run();
        Screen screen = Screen.of(result.stdout());
        assertThat(screen.styleOf("DEBUG")).isEqualTo("cyan");
        assertThat(screen.text()).contains("first\n    second\n").doesNotContain("hidden");
        assertThat(Files.readString(file).replaceAll("(?m)^\\d{4}-\\d\\d-\\d\\d ", ""))
                .isEqualTo(screen.text());
        assertThat(result.stderr()).isEmpty();
    }

    @Test
    void mistakesInTheJavaSetUpGoToStderrAndTheConsoleWorks() {
        Result result = ChildJvm.running(ConsoleApp.class)
                .args("mistake", directory.toString())
                .run();
        assertThat(result.stdout()).isEqualTo("hi\n");
        assertThat(result.stderr()).contains("A % starts no word in column 4", directory.toString());
    }
}
