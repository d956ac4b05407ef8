package io.github.logdye.logback;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.rolling.RollingFileAppender;
import io.github.logdye.Theme;
import io.github.logdye.logback.internal.install.PassThrough;
import io.github.logdye.logback.internal.settings.SharedSettings;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An encoder that nobody asked for holds back no longer than it must. */
class InstalledEncoderTest {
    private static final String LOGBACKS = "INFO paid 42\n";

    private final PrintStream stdout = System.out;
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final LoggerContext context = Logs.newContext();
    private final ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();

    @BeforeEach
    void takeTheConsoleOver() {
        PassThrough.noteStandardStreams();
        System.setOut(LaterMask.jansisStream(screen));
        console.setContext(context);
        console.setEncoder(Encoders.stock(context, "%p %m\n"));
        console.start();
        LaterMask.ColourSwitch.restyle(console, Theme.of("default"));
    }

    @AfterEach
    void restoreStdout() {
        System.setOut(stdout);
    }

    private String line() {
        screen.reset();
        console.doAppend(Events.info("paid 42"));
        return screen.toString(UTF_8);
    }

    @Test
    void aConsoleThatIsRestartedKeepsItsStyles() {
        console.stop();
        console.start();

        assertThat(line()).contains("\033[");
    }

    /** Logs as it is loaded. */
    public static final class TalkativeTheme implements Supplier<Theme> {
        static Runnable logging = () -> {};

        @Override
        public Theme get() {
            logging.run();
            return Theme.none();
        }
    }

    @Test
    void aThemeClassThatLogsIsLoadedOnceForEachChangeOfTheSharedSettings() {
        Logs logs = Logs.plain("%m%n", "<theme>" + TalkativeTheme.class.getName() + "</theme>");
        AtomicInteger loads = new AtomicInteger();
        TalkativeTheme.logging = () -> logs.log.info("Loading {}", loads.incrementAndGet());

        SharedSettings.of(logs.context).useTheme(Theme.of("icons"));

        assertThat(logs.info("paid")).endsWith("paid\n");
        assertThat(loads).hasValue(1);
    }

    @Test
    void theStylesReturnWithTheStreamAndTheReasonIsGivenOnce() {
        PrintStream known = System.out;
        System.setOut(new PrintStream(screen, true, UTF_8));
        assertThat(line() + line()).isEqualTo(LOGBACKS + LOGBACKS);

        System.setOut(known);

        assertThat(line()).contains("\033[");
        assertThat(Logs.allStatuses(context)).containsOnlyOnce("System.out has been replaced");
    }

    @Test
    void andWhenAnotherAppenderLetsGoOfTheEncoder() {
        MemoryAppender other = new MemoryAppender();
        other.setContext(context);
        other.setEncoder(console.getEncoder());
        other.start();
        assertThat(line()).isEqualTo(LOGBACKS);

        other.stop();

        assertThat(line()).contains("\033[");
    }

    @Test
    void aLayoutThatCodeSetsAroundOursWorksAtOnce() {
        PatternLayoutEncoder encoder = (PatternLayoutEncoder) console.getEncoder();
        Layout<ILoggingEvent> ours = encoder.getLayout();
        encoder.setLayout(new LayoutBase<>() {
            @Override
            public String doLayout(ILoggingEvent event) {
                return ours.doLayout(event).replace("paid 42", "***");
            }
        });
        assertThat(line()).isEqualTo("INFO ***\n");

        encoder.start();

        assertThat(line()).isEqualTo("INFO ***\n");
    }

    @Test
    void aFileStaysFreeOfCodesAfterItRollsOver(@TempDir Path folder) {
        Logs logs = Logs.configured("""
                <appender name="FILE" class="ch.qos.logback.core.rolling.RollingFileAppender">
                  <file>FOLDER/shop.log</file>
                  <rollingPolicy class="ch.qos.logback.core.rolling.FixedWindowRollingPolicy">
                    <fileNamePattern>FOLDER/shop.%i.log</fileNamePattern>
                  </rollingPolicy>
                  <triggeringPolicy class="ch.qos.logback.core.rolling.SizeBasedTriggeringPolicy"/>
                  <encoder><pattern>%m%n</pattern></encoder>
                </appender>
                <root><appender-ref ref="FILE"/></root>""".replace("FOLDER", folder.toString()));
        RollingFileAppender<ILoggingEvent> file = (RollingFileAppender<ILoggingEvent>)
                logs.context.getLogger("ROOT").getAppender("FILE");
        LaterMask.ColourSwitch.restyle(file, Theme.of("default"));

        file.rollover();
        file.rollover();
        logs.log.info("\033[32mpaid\033[0m");
        logs.context.stop();

        assertThat(folder.resolve("shop.log")).hasContent("paid");
    }
}
