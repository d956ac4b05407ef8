package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.spring.shop.ThemedShop;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ThemeBeanTest extends BootRuns {
    private static final String PATTERN = "%p %logger %m %kvp%n";

    private ChildJvm themed(String... args) {
        return boot(ThemedShop.class, args)
                .args(COLOR, logFile("shop.log"), "--logging.level.io.github=warn")
                .args("--logging.pattern.console=" + PATTERN, "--logging.pattern.file=" + PATTERN);
    }

    @Test
    void itHoldsFromTheMomentThatItExistsBetweenTheThemeAndTheStylesOfTheProperties() throws IOException {
        Result result = themed(
                        "--logdye.theme=" + BootLaterMasksTest.CardTheme.class.getName(),
                        "--logdye.style.logger=yellow",
                        "--logdye.newlines=fold")
                .run();
        Screen console = Screen.of(result.stdout());

        assertThat(console.text()).isEqualTo("""
                ● INFO shop.Orders Before password="swordfish" card="####"
                > INFO shop.Orders After password="###" card="####"
                > INFO shop.Orders Running password="###" card="####"
                """);
        assertThat(console.styleOf("Before")).isEmpty();
        assertThat(console.styleOf("After")).isEqualTo("red");
        assertThat(Screen.of(result.stdout().lines().toList().get(2)).styleOf("shop.Orders"))
                .isEqualTo("yellow");
        assertThat(read("shop.log")).isEqualTo(console.text().replaceAll("[●>] ", ""));
        assertThat(result.stderr()).contains("newlines").hasLineCount(1);
    }

    @Test
    void itSurvivesARefreshThoughItIsLazy() throws IOException {
        String output = quiet(themed("--spring.main.lazy-initialization=true").options("-Dshop.does=set-up-again"))
                .stdout();

        assertThat(output.lines()).hasSize(3).allSatisfy(ThemeBeanTest::isThemed);
        assertThat(read("shop.log").lines()).hasSize(3).allMatch(line -> line.contains("password=\"###\""));
    }

    @Test
    void andAReload() throws IOException {
        String config = config("<include resource='BOOT/base.xml'/>");
        Path xml = folder.resolve("logback-spring.xml");
        Files.writeString(
                xml,
                Files.readString(xml)
                        .replace("<configuration>", "<configuration scan='true' scanPeriod='50 milliseconds'>"));

        Result result = themed(config)
                .options("-Dshop.does=reload", "-Dshop.xml=" + xml)
                .run();

        assertThat(result.stdout().lines().filter(line -> line.contains("Paid")))
                .hasSizeGreaterThan(2)
                .allSatisfy(ThemeBeanTest::isThemed);
        assertThat(read("shop.log")).contains("Paid").containsOnlyOnce("swordfish");
    }

    @Test
    void twoWithNoPrimaryGiveAWarningAndTheirMasks() {
        Result result = themed("--spring.profiles.active=rival").run();

        assertThat(result.stderr()).contains("theme, rival", "@Primary").hasLineCount(1);
        assertThat(Screen.of(result.stdout()).text()).contains("\nINFO shop.Orders Running password=\"###\"");
        assertThat(Screen.of(result.stdout()).styleOf("Running")).isEmpty();
    }

    @Test
    void thePrimaryOneWins() {
        Screen console = Screen.of(
                quiet(themed("--spring.profiles.active=rival,primary")).stdout());

        assertThat(console.styleOf("After")).isEqualTo("blue");
    }

    @Test
    void itReachesTheApplicationsOwnConsoleInAPipe() throws IOException {
        String config = config("<appender name='OUT' class='ch.qos.logback.core.ConsoleAppender'>"
                + "<encoder><pattern>%p %m %kvp%n</pattern></encoder></appender>"
                + "<root level='INFO'><appender-ref ref='OUT'/></root>");

        assertThat(quiet(boot(ThemedShop.class, config)).stdout())
                .endsWith("\n> INFO Running password=\"###\" card=\"4000\"\n");
    }

    private static void isThemed(String line) {
        assertThat(Screen.of(line).text()).startsWith("> INFO").contains("password=\"###\"");
        assertThat(Screen.of(line).styleOf("shop.Orders")).isEqualTo("red");
    }
}
