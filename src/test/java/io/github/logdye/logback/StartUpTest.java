package io.github.logdye.logback;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Start-up is mostly the loading of classes, so a pipe loads none that only a screen needs, and links no lambda. */
@Tag("slow")
class StartUpTest {
    @TempDir
    Path folder;

    private List<String> loadedBy(ChildJvm app) throws IOException {
        Path log = folder.resolve("classes.log");
        Result result = app.options("-Xlog:class+load:file=" + log + ":none").run();

        assertThat(result.stdout()).endsWith("hi\n");
        return Files.readAllLines(log).stream()
                .map(line -> line.substring(0, line.indexOf(' ')))
                .filter(name -> name.startsWith("io.github.logdye.") || name.contains("jansi"))
                .toList();
    }

    @Test
    void ourEncoderMakesNoThemeFinderOrScreen() throws IOException {
        String console = Logs.encoder("DyeEncoder", "%d %-5level [%thread] %logger{36} - %msg%n", "");
        Path xml = Files.writeString(folder.resolve("logback.xml"), """
                <configuration>
                  <appender name="OUT" class="ch.qos.logback.core.ConsoleAppender">%s</appender>
                  <root><appender-ref ref="OUT"/></root>
                </configuration>""".formatted(console));

        assertThat(loadedBy(ChildJvm.running(ConsoleApp.class).options("-Dlogback.configurationFile=" + xml)))
                .contains(DyeEncoder.class.getName())
                .noneMatch(name ->
                        name.matches(".*(Lambda|BuiltInThemes|Finder|ScreenLayout|\\.fast\\.|\\.mask\\.|jansi).*"));
    }

    @Test
    void withNoConfigurationNoPatternIsRead() throws IOException {
        assertThat(loadedBy(ChildJvm.running(ConsoleApp.class)))
                .anyMatch(name -> name.endsWith("InstalledEncoder"))
                .noneMatch(name -> name.matches(".*(Lambda|Theme|\\.pattern\\.|jansi).*"));
    }
}
