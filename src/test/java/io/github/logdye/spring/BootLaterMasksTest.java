package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.logback.LaterMask;
import io.github.logdye.spring.shop.MaskingShop;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Sink;
import java.io.IOException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With the dependency alone, a mask that runs after the encoder still gets Logback's text. */
@Tag("slow")
class BootLaterMasksTest extends BootRuns {
    public static final class CardTheme implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.of("icons").with("value.card", Dye.of().format(card -> "####"));
        }
    }

    private String maskingConsole() throws IOException {
        return config("<appender name='CONSOLE' class='" + LaterMask.MaskingConsole.class.getName() + "'>"
                + "<encoder><pattern>%p %m %kvp%n</pattern></encoder></appender>"
                + "<root level='INFO'><appender-ref ref='CONSOLE'/></root>");
    }

    private static ChildJvm onTerminal(String place, String... args) {
        return boot(MaskingShop.class, args)
                .options("-Dshop.masks=" + place)
                .stdout(Sink.TERMINAL)
                .env("TERM", "xterm");
    }

    @Test
    void anAppenderOfAnUnknownClassIsLeftAloneAndAStatusSaysHowToOptIn() throws IOException {
        String output = quiet(onTerminal("", maskingConsole(), COLOR, "--logdye.screen=true"))
                .stdout();

        assertThat(output).startsWith("INFO Opened till=7 \nINFO Signed in with password=*** card=\"4000\"\n");
        assertThat(output.lines().skip(2))
                .singleElement()
                .asString()
                .startsWith("Status 0: ")
                .contains("CONSOLE", "MaskingConsole", "logdye.color", "DyeEncoder");
    }

    @Test
    void itStillGetsTheMasksOfTheTheme() throws IOException {
        assertThat(quiet(onTerminal("", maskingConsole(), "--logdye.theme=" + CardTheme.class.getName()))
                        .stdout())
                .contains("\nINFO Signed in with password=*** card=\"####\"\n");
    }

    @Test
    void ourOwnColourSettingOptsIn() throws IOException {
        assertThat(quiet(boot(MaskingShop.class, maskingConsole(), "--logdye.color=always"))
                        .stdout())
                .contains("\033[")
                .doesNotContain("Status");
    }

    @ParameterizedTest
    @ValueSource(strings = {"WRAPPED_LAYOUT", "SYSTEM_OUT_FILTER"})
    void aMaskThatCodeAddsLaterGetsTheTextOfStockBoot(String place) {
        String stock = timeless(quiet(withoutLogdye(onTerminal(place, COLOR))).stdout());
        String ours = timeless(quiet(onTerminal(place, COLOR)).stdout());

        assertThat(lineWith("Opened", ours)).isNotEqualTo(lineWith("Opened", stock));
        assertThat(lineWith("Signed", ours))
                .isEqualTo(lineWith("Signed", stock))
                .endsWith("password=***");
        assertThat(lineWith("Status", ours)).contains("opt in");
    }

    @Test
    void soDoesAStreamThatWasSetBeforeTheFirstLogger() {
        assertThat(quiet(onTerminal("first")).stdout()).contains("password=***", "System.out has been replaced");
    }

    private static String lineWith(String word, String output) {
        return output.lines().filter(line -> line.contains(word)).findFirst().orElseThrow();
    }
}
