package io.github.logdye.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.core.joran.spi.JoranException;
import io.github.logdye.logback.Logs;
import io.github.logdye.release.Shop;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MaskingExampleTest {
    @Test
    void theManualsFormMasksTheFileAndTheReadmePointsToIt(@TempDir Path folder) throws IOException, JoranException {
        Path file = folder.resolve("app.log");
        String xml = Page.read(Path.of("docs/themes.md")).blocks("xml").stream()
                .map(Page.Block::code)
                .filter(code -> code.contains("com.example.ShopTheme"))
                .findFirst()
                .orElseThrow()
                .replace("com.example.ShopTheme", Shop.Masks.class.getName())
                .replace("app.log", file.toString());
        LoggerContext context = Logs.newContext();
        JoranConfigurator joran = new JoranConfigurator();
        joran.setContext(context);
        joran.doConfigure(new ByteArrayInputStream(xml.getBytes(UTF_8)));
        context.getLogger("ROOT").detachAppender("CONSOLE");

        context.getLogger("shop").atInfo().addKeyValue("card", "4000").log("Paid");
        context.stop();

        assertThat(Files.readString(file)).contains("Paid card=\"****\"");
        assertThat(Files.readString(Path.of("README.md"))).contains("docs/themes.md#masking-a-value");
    }
}
