package io.github.logdye.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.core.joran.spi.JoranException;
import io.github.logdye.logback.Logs;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MaskingExampleTest {
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/secrets.md"})
    void thePagesOneLineMasksAStockFile(Path page, @TempDir Path folder) throws JoranException {
        Path file = folder.resolve("app.log");
        String line = Page.read(page).blocks("xml").stream()
                .map(Page.Block::code)
                .filter(code -> code.startsWith("<turboFilter"))
                .findFirst()
                .orElseThrow();
        String xml = """
                <configuration>
                  %s
                  <appender name="FILE" class="ch.qos.logback.core.FileAppender">
                    <file>%s</file>
                    <encoder><pattern>%%msg %%kvp</pattern></encoder>
                  </appender>
                  <root><appender-ref ref="FILE"/></root>
                </configuration>""".formatted(line, file);
        LoggerContext context = Logs.newContext();
        JoranConfigurator joran = new JoranConfigurator();
        joran.setContext(context);
        joran.doConfigure(new ByteArrayInputStream(xml.getBytes(UTF_8)));

        context.getLogger("shop").atInfo().addKeyValue("dbPassword", "hunter2").log("Using token {}", "8f3a9c2b71");
        context.stop();

        assertThat(file).hasContent("Using token *** dbPassword=\"***\"");
    }
}
