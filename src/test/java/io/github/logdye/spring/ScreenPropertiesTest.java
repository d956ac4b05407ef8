package io.github.logdye.spring;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.logdye.testing.ChildJvm;
import io.github.logdye.testing.ChildJvm.Result;
import io.github.logdye.testing.Screen;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/** The settings of the screen, as an application's properties. Stdout is a pipe. */
@Tag("slow")
class ScreenPropertiesTest extends BootRuns {
    /** Fails twice in the same way. */
    public static final class BusyShop {
        public static void main(String[] args) {
            try (ConfigurableApplicationContext unused = SpringApplication.run(BusyShop.class, args)) {
                MDC.put("job", "job-4736");
                MDC.put("tenant", "acme");
                for (int i = 0; i < 2; i++) {
                    LoggerFactory.getLogger("shop.Orders").info("Failed", new IllegalStateException(new Error()));
                }
            }
        }
    }

    private ChildJvm with(String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("shop.yml"), yaml);
        return boot(BusyShop.class, "--spring.config.location=" + file.toUri());
    }

    @Test
    void eachChangesWhatTheScreenShows() throws IOException {
        String usual = quiet(with("logdye: {screen: true}")).stdout();
        String changed = quiet(with("logdye: {screen: true, context: [tenant], request-keys: [job], repeats: keep}"))
                .stdout();

        assertThat(usual).contains("\033[", "(2nd time)").doesNotContain("acme", "4736");
        assertThat(Screen.of(changed).text())
                .contains("4736 Failed tenant=acme")
                .doesNotContain("(2nd time)");
    }

    @Test
    void columnsTakeThePlaceOfTheApplicationsPattern() throws IOException {
        String output = quiet(with("""
                logdye: {screen: true, fit: columns}
                logging.pattern.console: "%logger | %p | %d | %m%n"
                """)).stdout();

        assertThat(Screen.of(output).text()).containsPattern("^[\\d:.]+ INFO +Orders +Failed");
    }

    @Test
    void variablesWinAndEachMistakeIsReportedOnce() throws IOException {
        Result result = with("logdye: {screen: false, repeats: fold}")
                .env("LOGDYE_SCREEN", "true")
                .env("LOGDYE_REQUEST_KEYS", "job")
                .env("LOGDYE_REPEATS", "often")
                .run();

        assertThat(Screen.of(result.stdout()).text()).contains("4736 Failed", "(2nd time)");
        assertThat(result.stderr()).contains("LOGDYE_REPEATS", "fold, keep").hasLineCount(1);
    }
}
