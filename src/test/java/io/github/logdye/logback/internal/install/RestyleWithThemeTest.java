package io.github.logdye.logback.internal.install;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.util.ContextInitializer;
import ch.qos.logback.core.joran.spi.JoranException;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.logback.Logdye;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** {@code Logdye.restyle(Theme)}. */
@Tag("slow")
class RestyleWithThemeTest {
    private static final String XML = """
            <configuration>
              <appender name="STOCK" class="ch.qos.logback.core.ConsoleAppender">
                <encoder><pattern>stock %p %m %kvp%n</pattern></encoder>
              </appender>
              <appender name="LAYOUT" class="ch.qos.logback.core.ConsoleAppender">
                <encoder class="ch.qos.logback.core.encoder.LayoutWrappingEncoder">
                  <layout class="ch.qos.logback.classic.PatternLayout"><pattern>layout %p %m %kvp%n</pattern></layout>
                </encoder>
              </appender>
              <appender name="NAMED" class="ch.qos.logback.core.ConsoleAppender">
                <encoder class="io.github.logdye.logback.DyeEncoder">
                  <pattern>named %p %m %kvp%n</pattern>
                  <theme>mono</theme>
                </encoder>
              </appender>
              <appender name="FILE" class="ch.qos.logback.core.FileAppender">
                <file>FOLDER/shop.log</file>
                <encoder><pattern>%p %m %kvp%n</pattern></encoder>
              </appender>
              <root level="INFO">
                <appender-ref ref="STOCK"/><appender-ref ref="LAYOUT"/><appender-ref ref="NAMED"/><appender-ref ref="FILE"/>
              </root>
            </configuration>""";

    @TempDir
    Path folder;

    /** Logs once with a theme, and once more after Logback has been set up anew. */
    public static final class App {
        public static void main(String[] args) throws JoranException {
            LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
            Logdye.restyle();
            Logdye.restyle(Theme.of("icons"));
            Logdye.restyle(Theme.of("default")
                    .with("message", "red")
                    .withPrefix("level.info", "> ")
                    .with("value.password", Dye.of().format(secret -> "###")));
            log();
            context.reset();
            new ContextInitializer(context).autoConfig();
            log();
        }

        private static void log() {
            LoggerFactory.getLogger("shop")
                    .atInfo()
                    .addKeyValue("password", "hunter2")
                    .log("Paid");
        }
    }

    @Test
    void consolesTakeTheThemeAndFilesItsMasks() throws IOException {
        List<String> lines = run("1").lines().toList();

        assertThat(Screen.of(String.join("\n", lines) + "\n").text()).isEqualTo("""
                stock > INFO Paid password="###"
                layout > INFO Paid password="###"
                named INFO Paid password="###"
                """.repeat(2));
        assertThat(lines)
                .map(line -> Screen.of(line).styleOf("Paid"))
                .containsExactly("red", "red", "", "red", "red", "");
    }

    @Test
    void aPipeKeepsItsPrefixes() throws IOException {
        assertThat(run("0")).isEqualTo("""
                stock > INFO Paid password="###"
                layout > INFO Paid password="###"
                named INFO Paid password="###"
                """.repeat(2));
    }

    private String run(String forceColor) throws IOException {
        Path xml = Files.writeString(folder.resolve("logback.xml"), XML.replace("FOLDER", folder.toString()));
        Result result = ChildJvm.running(App.class)
                .options("-Dlogback.configurationFile=" + xml)
                .env("FORCE_COLOR", forceColor)
                .run();
        assertThat(result.stderr()).isEmpty();
        assertThat(folder.resolve("shop.log")).hasContent("INFO Paid password=\"###\"\n".repeat(2));
        return result.stdout();
    }
}
