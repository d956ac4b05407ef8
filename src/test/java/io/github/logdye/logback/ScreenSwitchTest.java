package io.github.logdye.logback;

import static io.github.logdye.testing.ChildJvm.Sink.TERMINAL;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** The {@code screen} setting, in whole applications. */
@Tag("slow")
class ScreenSwitchTest {
    private static final String MESSAGE = "Order paid" + " and packed".repeat(12);

    @TempDir
    Path folder;

    private final ChildJvm app = ChildJvm.running(App.class);

    @Test
    void aPipeGetsWhatATerminalGetsAndAFileDoesNot() throws IOException {
        Path file = folder.resolve("app.log");
        configure("""
                <appender name='C' class='ch.qos.logback.core.ConsoleAppender'>%1$s</appender>
                <appender name='F' class='ch.qos.logback.core.FileAppender'><file>%2$s</file>%1$s</appender>
                <root><appender-ref ref='C'/><appender-ref ref='F'/></root>""".formatted(encoder("true"), file));

        assertFitted(app.env("COLUMNS", "80").run(), 80);
        assertThat(file).content().contains(MESSAGE).doesNotContain("\033");
    }

    @Test
    void theVariableIsEnoughWithNoConfiguration() {
        assertFitted(app.env("LOGDYE_SCREEN", "true").run(), 120);
    }

    @Test
    void aTerminalCanBeTreatedAsAPipe() {
        String output =
                app.options("-Dlogdye.screen=false").stdout(TERMINAL).run().stdout();

        assertThat(output).endsWith(" [main] INFO app -- " + MESSAGE + "\n").doesNotContain("\033");
    }

    @Test
    void aBadVariableIsReportedThoughNothingGetsStyled() {
        Result result = app.env("LOGDYE_SCREEN", "yes").run();

        assertThat(result.stderr())
                .isEqualTo("Logdye: Ignoring LOGDYE_SCREEN=\"yes\": use one of auto, true, false, local.\n");
        assertThat(result.stdout()).contains(MESSAGE).doesNotContain("\033");
    }

    @Test
    void aBadSettingIsReportedAndIgnored() throws IOException {
        configure("<appender name='C' class='ch.qos.logback.core.ConsoleAppender'>" + encoder("always")
                + "</appender><root><appender-ref ref='C'/></root>");

        assertThat(app.run().stdout())
                .contains(
                        "Setting \"screen\", \"always\": It must be one of auto, true, false, local. Using auto.",
                        MESSAGE)
                .doesNotContain("\033");
    }

    private static void assertFitted(Result result, int cells) {
        assertThat(result.stderr()).isEmpty();
        assertThat(result.stdout()).contains("\033[32mINFO");
        assertThat(Dye.strip(result.stdout()).lines())
                .allMatch(row -> row.length() <= cells)
                .anyMatch(row -> row.length() > cells - 10);
    }

    private static String encoder(String screen) {
        return "<encoder class='io.github.logdye.logback.DyeEncoder'><screen>" + screen + "</screen></encoder>";
    }

    private void configure(String xml) throws IOException {
        Path file = Files.writeString(folder.resolve("logback.xml"), "<configuration>" + xml + "</configuration>");
        app.options("-Dlogback.configurationFile=" + file);
    }

    static final class App {
        public static void main(String[] args) {
            LoggerFactory.getLogger("app").info(MESSAGE);
        }
    }
}
