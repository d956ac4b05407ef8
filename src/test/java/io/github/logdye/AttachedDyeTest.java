package io.github.logdye;

import static io.github.logdye.testing.Screen.screen;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.github.logdye.print.Printer;
import io.github.logdye.testing.ChildJvm;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.slf4j.event.Level;

class AttachedDyeTest {
    private final AtomicInteger uses = new AtomicInteger();
    private final Dye counted = Dye.of("red").prefix(() -> uses.incrementAndGet() + " ");
    private final LoggerContext context = new LoggerContext();
    private final Logger logger = context.getLogger("shop");
    private final List<ILoggingEvent> events = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();

    /** Uses a dye as a program with no logging would. */
    static final class Program {
        public static void main(String[] args) {
            Dye.of("#f00").attachConsole().print("out");
            Dye.of("#f00").attachConsole(System.err).print("err");
            System.out.println(Dye.strip(Dyes.bold("a"))
                    + Theme.of("dark").dye("number").text("b")
                    + Printer.html().print(Dye.of().text("<")));
        }

        private Program() {}
    }

    @BeforeEach
    void captureEvents() {
        PatternLayout layout = new PatternLayout();
        layout.setContext(context);
        layout.setPattern("%level %msg %caller{1}%nopex");
        layout.start();
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                events.add(event);
                lines.add(layout.doLayout(event));
            }
        };
        appender.setContext(context);
        appender.start();
        logger.addAppender(appender);
    }

    @Test
    void aLoggerGetsStyledTextAndTheCallersLine() {
        AttachedDye warn = counted.attachLogger(logger, Level.WARN);
        int line = new Throwable().getStackTrace()[0].getLineNumber();
        warn.print("low {}", "stock");

        assertThat(lines)
                .singleElement()
                .asString()
                .startsWith("WARN 1 low {} stock ")
                .contains("(AttachedDyeTest.java:" + (line + 1) + ")");
        assertThat(events.get(0).getArgumentArray())
                .containsExactly(Dye.of("red").text("1 low {} stock"));
    }

    @Test
    void nothingIsComputedWhenTheLevelIsOff() {
        counted.attachLogger(logger, Level.TRACE).print("x");

        assertThat(uses).hasValue(0);
        assertThat(events).isEmpty();
    }

    @Test
    void aFailingFormatIsLoggedWithoutTheValuesItMightHide() {
        Dye.of().format(int.class, n -> n).attachLogger(logger, Level.INFO).print("secret");

        assertThat(lines)
                .singleElement()
                .asString()
                .startsWith("INFO [dye failed]")
                .doesNotContain("secret");
        assertThat(events.get(0).getThrowableProxy().getMessage()).contains("takes [Integer]");
    }

    @Test
    void whileDisabledNothingIsPrintedOrComputedAndAnUnknownStreamIsPlain() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        AttachedDye attached = counted.attachConsole(new PrintStream(bytes, true, UTF_8));
        attached.disable();
        attached.print("a");
        assertThat(attached.isEnabled()).isFalse();
        attached.enable();
        attached.print(Dyes.bold("b"));

        assertThat(bytes.toString(UTF_8).lines()).containsExactly("1 b");
        assertThat(attached.dye()).isSameAs(counted);
    }

    @Tag("slow")
    @Test
    @EnabledOnOs(OS.LINUX)
    void eachConsoleStreamGetsItsOwnDepthWithoutLogback() {
        ChildJvm.Result result = ChildJvm.running(Program.class)
                .filterClassPath(entry -> !entry.contains("logback"))
                .stdout(ChildJvm.Sink.TERMINAL)
                .env("TERM", "xterm-256color")
                .run();

        assertThat(screen(result.stdout())).isEqualTo("«xterm:196»out«»\nab&lt;\n");
        assertThat(result.stderr()).isEqualTo("err\n");
    }

    @Tag("slow")
    @Test
    void aPipeIsPlainAndDyeNeedsNoOtherLibrary() {
        ChildJvm.Result result = ChildJvm.running(Program.class)
                .filterClassPath(entry -> !entry.endsWith(".jar"))
                .run();

        assertThat(result.stderr().lines()).containsExactly("err");
        assertThat(result.stdout().lines()).containsExactly("out", "ab&lt;");
    }
}
