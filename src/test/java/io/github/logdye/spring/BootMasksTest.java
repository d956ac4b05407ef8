package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.spring.shop.MeddlingShop;
import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an application hides under stock Boot stays hidden, and so does what it asks Logdye to hide. */
@Tag("slow")
class BootMasksTest extends BootRuns {
    private static final String RED_MESSAGE = "--logdye.style.message=red";
    private static final String MASKING_PATTERN = "--logdye.pattern=%logger %replace(%m){'hunter2', '***'} %kvp%n";
    private static final String MASKING_THEME = "--logdye.theme=" + MaskingTheme.class.getName();
    private static final String MASKED_LINE = "shop.Orders Paid with *** password=\"###\"";

    /** Has an affix and a format function that are no masks, which a file must not get. */
    public static final class MaskingTheme implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.of("default")
                    .withPrefix("level.info", "> ")
                    .with("thread", Dye.of().format(arguments -> "somewhere"))
                    .with("value.password", Dye.of().format(arguments -> "###"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"mask-patterns", "mask-converters"})
    void codeThatCastsToThePatternEncoderCanAddAMask(String deed) throws IOException {
        Screen console = Screen.of(
                quiet(meddling(deed, COLOR, RED_MESSAGE, logFile("shop.log"))).stdout());

        assertThat(console.text()).endsWith("Paid with ***\n");
        assertThat(console.styleOf("Paid")).isEqualTo("red");
        assertThat(read("shop.log")).endsWith("Paid with ***\n");
    }

    @Test
    void codeThatCastsToItsOwnLayoutCanAddAMask() throws IOException {
        Result result = quiet(meddling("mask-layout", COLOR, config("""
                <appender name="CONSOLE" class="ch.qos.logback.core.ConsoleAppender">
                  <encoder class="ch.qos.logback.core.encoder.LayoutWrappingEncoder">
                    <layout class="io.github.logdye.spring.shop.MeddlingShop$MaskingLayout">
                      <pattern>%level %m%n</pattern>
                    </layout>
                  </encoder>
                </appender>
                <root level="INFO"><appender-ref ref="CONSOLE"/></root>
                """)));

        assertThat(Screen.of(result.stdout()).text()).isEqualTo("INFO Paid with ***\n");
        assertThat(Screen.of(result.stdout()).styleOf("INFO")).isEqualTo(styleOf("level.info"));
    }

    @Test
    void aConsoleThatTheApplicationBuildsKeepsItsConvertersAndItsPattern() {
        Result result = quiet(meddling("build-console", COLOR, "--logdye.pattern=%msg%n"));

        assertThat(Screen.of(result.stdout()).text()).isEqualTo("own Paid with ***\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"application", "variable", "application under a reader's theme"})
    void aThemesMasksReachTheLogFileAndNothingElseOfItDoes(String source) throws IOException {
        ChildJvm shop = meddling("", logFile("shop.log"), "--logging.pattern.file=%p %t %kvp%n")
                .args("--logging.pattern.console=%kvp%n");
        if (source.equals("variable")) {
            shop.env("LOGDYE_THEME", MaskingTheme.class.getName());
        } else {
            Path properties = Files.writeString(folder.resolve("shop.properties"), MASKING_THEME.substring(2));
            shop.args("--spring.config.location=" + properties.toUri());
            if (!source.equals("application")) {
                shop.env("LOGDYE_THEME", "dark");
            }
        }

        assertThat(quiet(shop).stdout()).isEqualTo("password=\"###\"\n");
        assertThat(read("shop.log")).isEqualTo("INFO main password=\"###\"\n");
    }

    @Test
    void aThemesMasksReachOurEncoderOnAFileInTheXml() throws IOException {
        quiet(meddling("", MASKING_THEME, logFile("shop.log"), config("""
                <appender name="LOG" class="ch.qos.logback.core.FileAppender">
                  <file>${LOG_FILE}</file>
                  <encoder class="io.github.logdye.logback.DyeEncoder"><pattern>%p %t %kvp%n</pattern></encoder>
                </appender>
                <root level="INFO"><appender-ref ref="LOG"/></root>
                """)));

        assertThat(read("shop.log")).isEqualTo("INFO main password=\"###\"\n");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void masksAndStylesAreBackWhenBootSetsLoggingUpAgain(boolean withXml) throws IOException {
        ChildJvm shop = meddling("set-up-again", COLOR, RED_MESSAGE, MASKING_PATTERN, MASKING_THEME)
                .args(logFile("shop.log"), "--logging.pattern.file=%kvp%n");
        if (withXml) {
            shop.args(config("<include resource='BOOT/base.xml'/>"));
        }

        assertThat(quiet(shop).stdout().lines()).hasSize(3).allSatisfy(BootMasksTest::isMaskedAndStyled);
        assertThat(read("shop.log")).isEqualTo("password=\"###\"\n".repeat(3));
    }

    @Test
    void noEventSlipsOutUnmaskedWhileLogbackReloadsItsXml() throws IOException {
        String config = config("<include resource='BOOT/base.xml'/>");
        Path xml = folder.resolve("logback-spring.xml");
        Files.writeString(
                xml,
                Files.readString(xml)
                        .replace("<configuration>", "<configuration scan='true' scanPeriod='50 milliseconds'>"));

        Result result = meddling("reload", config, COLOR, RED_MESSAGE, MASKING_PATTERN, MASKING_THEME)
                .args(logFile("shop.log"), "--logging.pattern.file=%kvp%n")
                .options("-Dshop.xml=" + xml)
                .run();

        assertThat(result.exitCode()).as(result.stderr()).isZero();
        assertThat(result.stdout().lines().filter(line -> line.contains("Paid")))
                .hasSizeGreaterThan(3)
                .allSatisfy(BootMasksTest::isMaskedAndStyled);
        assertThat(read("shop.log").lines()).containsOnly("password=\"###\"");
    }

    private static void isMaskedAndStyled(String line) {
        assertThat(Screen.of(line).text()).isEqualTo(MASKED_LINE);
        assertThat(Screen.of(line).styleOf("Paid")).isEqualTo("red");
    }

    private static ChildJvm meddling(String deed, String... args) {
        return boot(MeddlingShop.class, args).options("-Dshop.does=" + deed);
    }
}
