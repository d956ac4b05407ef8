package io.github.logdye.logback.internal.install;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.logback.LaterMask;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.ChildJvm.Sink;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code Logdye.restyle()}, against the same program without the call. */
@Tag("slow")
class RestyleTest {
    private static final String OWN = RestylingApp.class.getName() + "$";
    private static final String WRAPPING = "<encoder class='ch.qos.logback.core.encoder.LayoutWrappingEncoder'>";
    private static final String STOCK =
            "<encoder><pattern>stock %level %replace(%m){'hunter2', '***'}%n</pattern></encoder>";

    private static final List<String> FOR_PEOPLE = List.of(
            STOCK,
            WRAPPING + "<layout class='" + OWN
                    + "MaskingLayout'><pattern>layout %level %m%n</pattern></layout></encoder>",
            "<encoder class='" + OWN + "MaskingEncoder'><charset>UTF-8</charset>"
                    + "<pattern>encoder %level %m é%n</pattern></encoder>",
            "<encoder class='" + OWN + "BareEncoder'/>");

    private static final List<String> FOR_PROGRAMS = List.of(
            "<encoder class='ch.qos.logback.classic.encoder.JsonEncoder'/>",
            "<encoder class='net.logstash.logback.encoder.LogstashEncoder'/>",
            "<encoder><pattern>{\"level\":\"%level\",\"message\":\"%m\"}%n</pattern></encoder>",
            WRAPPING + "<layout class='" + OWN + "RecordLayout'/></encoder>",
            WRAPPING + "<layout class='ch.qos.logback.classic.log4j.XMLLayout'/></encoder>",
            "<encoder class='io.github.logdye.logback.StripEncoder'>" + STOCK + "</encoder>");

    @TempDir
    Path folder;

    @Test
    void everyKindOfConsoleKeepsItsTextAndGainsStylesOnce() throws IOException {
        String xml = consoles(FOR_PEOPLE);

        String stock = onTerminal(xml, 0);
        String styled = onTerminal(xml, 1);

        assertThat(Screen.of(styled).text())
                .isEqualTo(stock)
                .contains("dépôt", "the end")
                .doesNotContain("hunter2");
        assertThat(styled.lines().filter(line -> line.contains("ERROR")))
                .hasSameSizeAs(FOR_PEOPLE)
                .allMatch(line -> Screen.of(line).styleOf("ERROR").contains("red"));
        assertThat(onTerminal(xml, 3)).isEqualTo(styled);
    }

    @Test
    void aScreenFoldsTheirTracesEvenWithNoColour() throws IOException {
        String shown = app(consoles(FOR_PEOPLE.subList(0, 3)), 1)
                .options("-Dshop.fails=true")
                .env("LOGDYE_SCREEN", "true")
                .env("NO_COLOR", "1")
                .run()
                .stdout();

        assertThat(shown.lines().filter(row -> row.endsWith(" 2 frames in H2"))).hasSize(3);
        assertThat(shown).containsOnlyOnce("Error: no hunter2").doesNotContain("\033");
    }

    @Test
    void structuredConsolesAreLeftAlone() throws IOException {
        String output = onTerminal(consoles(FOR_PROGRAMS), 1);

        assertThat(output).doesNotContain("\033", "sample");
        assertThat(output.lines().filter(line -> line.contains("ERROR"))).hasSameSizeAs(FOR_PROGRAMS);
    }

    @Test
    void aConsoleWithoutColourGetsTheSameBytesAsEver() throws IOException {
        String xml = consoles(FOR_PEOPLE);
        String codes = "-Dshop.suffix=\033[1m\007";

        assertThat(app(xml, 1).options(codes).run().stdout())
                .isEqualTo(app(xml, 0).options(codes).run().stdout())
                .contains("\033[1m\007");
    }

    @Test
    void consolesBehindOtherAppendersAreFoundAndFilesAndLevelsStay() throws IOException {
        String xml = """
                <appender name="OUT" class="ch.qos.logback.core.ConsoleAppender">STOCK</appender>
                <appender name="ASYNC" class="ch.qos.logback.classic.AsyncAppender">
                  <maxFlushTime>0</maxFlushTime><appender-ref ref="OUT"/>
                </appender>
                <appender name="SIFT" class="ch.qos.logback.classic.sift.SiftingAppender">
                  <discriminator><key>till</key><defaultValue>none</defaultValue></discriminator>
                  <sift>
                    <appender name="ERR" class="ch.qos.logback.core.ConsoleAppender">
                      <target>System.err</target>STOCK
                    </appender>
                  </sift>
                </appender>
                <appender name="FILE" class="ch.qos.logback.core.FileAppender"><file>LOG</file>STOCK</appender>
                <logger name="shop"><appender-ref ref="ASYNC"/></logger>
                <root level="WARN"><appender-ref ref="SIFT"/><appender-ref ref="FILE"/></root>
                """.replace("STOCK", STOCK)
                .replace("LOG", folder.resolve("shop.log").toString());

        Result result = app(xml, 1).env("FORCE_COLOR", "1").run();

        assertThat(Screen.of(result.stdout()).styleOf("ERROR")).contains("red");
        assertThat(Screen.of(result.stderr()).styleOf("ERROR")).contains("red");
        assertThat(folder.resolve("shop.log")).hasContent("stock WARN Opened\nstock ERROR Order 1042 paid with ***");
    }

    @Test
    void eachConsoleIsJudgedByItsOwnStream() throws IOException {
        String xml = consoles(List.of(STOCK, STOCK + "<target>System.err</target>"));

        Result result = app(xml, 1).env("TERM", "xterm").stderr(Sink.TERMINAL).run();

        assertThat(result.stdout()).contains("ERROR").doesNotContain("\033");
        assertThat(Screen.of(result.stderr()).styleOf("ERROR")).contains("red");
    }

    @Test
    void anAppenderThatMayMaskIsLeftAlone() throws IOException {
        String xml = consoles(List.of("<encoder><pattern>%m%n</pattern></encoder>", FOR_PEOPLE.get(2)))
                .replace("ch.qos.logback.core.ConsoleAppender", LaterMask.MaskingConsole.class.getName());

        Result result = app(xml, 1)
                .options("-Dshop.suffix= password=swordfish")
                .env("FORCE_COLOR", "1")
                .run();

        assertThat(result.stdout()).contains("password=***").doesNotContain("swordfish", "\033");
    }

    private static String consoles(List<String> encoders) {
        StringBuilder appenders = new StringBuilder();
        StringBuilder references = new StringBuilder();
        for (int i = 0; i < encoders.size(); i++) {
            appenders.append("<appender name='C%d' class='ch.qos.logback.core.ConsoleAppender'>%s</appender>"
                    .formatted(i, encoders.get(i)));
            references.append("<appender-ref ref='C%d'/>".formatted(i));
        }
        return appenders + "<root level='INFO'>" + references + "</root>";
    }

    private String onTerminal(String xml, int calls) throws IOException {
        Result result =
                app(xml, calls).env("TERM", "xterm").stdout(Sink.TERMINAL).run();
        assertThat(result.stderr()).isEmpty();
        return result.stdout();
    }

    private ChildJvm app(String xml, int calls) throws IOException {
        Path file = Files.writeString(folder.resolve("logback.xml"), "<configuration>" + xml + "</configuration>");
        return ChildJvm.running(RestylingApp.class)
                .options("-Dlogback.configurationFile=" + file)
                .args(String.valueOf(calls));
    }
}
