package io.github.logdye;

import static io.github.logdye.testing.Screen.screen;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import io.github.logdye.print.Printer;
import io.github.logdye.style.ColorDepth;
import io.github.logdye.testing.ChildJvm;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.slf4j.event.Level;
import org.slf4j.helpers.FormattingTuple;
import org.slf4j.helpers.MessageFormatter;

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
            Dye.of("#f00")
                    .attachConsole(System.err)
                    .log("e{}", Dye.role("success").text("rr"));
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
    void aTemplateKeepsItsArgumentsStylesTheThrowableAndTheCallersLine() {
        AttachedDye warn = Dye.of("red").prefix("! ").attachLogger(logger, Level.WARN);
        IllegalStateException failure = new IllegalStateException("no stock");

        int line = new Throwable().getStackTrace()[0].getLineNumber();
        warn.log("Order {} {}", 7, Dye.of("bold").text("lost"), failure);

        assertThat(lines)
                .singleElement()
                .asString()
                .startsWith("WARN ! Order 7 lost ")
                .contains("(AttachedDyeTest.java:" + (line + 1) + ")");
        assertThat(events.get(0).getArgumentArray())
                .containsExactly(Dye.of("red").text("! Order 7", Dye.of("bold").text("lost")));
        assertThat(events.get(0).getThrowableProxy().getMessage()).isEqualTo("no stock");
    }

    @Test
    void aTemplateIsFilledAsSlf4jFillsIt() {
        Object[] cycle = {"in", null};
        cycle[1] = cycle;
        List<String> parts = List.of("{}", "{}", "\\", "{", "}", "a", " ");
        List<Object> values = Arrays.asList(
                "{}", "\\", 1, null, new int[] {1, 2}, new Object[] {new char[] {'a'}, "b"}, cycle, new Error("e"));
        AttachedDye info = Dye.of().attachLogger(logger, Level.INFO);
        Random random = new Random(23);
        for (int round = 0; round < 2000; round++) {
            String template = random.ints(random.nextInt(8), 0, parts.size())
                    .mapToObj(parts::get)
                    .collect(joining());
            Object[] arguments = random.ints(random.nextInt(4), 0, values.size())
                    .mapToObj(values::get)
                    .toArray();
            FormattingTuple expected = MessageFormatter.arrayFormat(template, arguments);

            info.log(template, arguments);

            assertThat(events.get(round).getFormattedMessage()).as(template).isEqualTo(expected.getMessage());
            assertThat(events.get(round).getThrowableProxy() == null).isEqualTo(expected.getThrowable() == null);
        }
    }

    @Test
    void aTemplateSurvivesAFailingArgumentAndAFailingDyeKeepsTheThrowable() {
        Object broken = new Object() {
            @Override
            public String toString() {
                throw new IllegalStateException();
            }
        };

        Dye.of()
                .format(String.class, text -> "<" + text + ">")
                .attachLogger(logger, Level.INFO)
                .log("a {} b", broken);
        Dye.of().format(int.class, n -> n).attachLogger(logger, Level.INFO).log("{}", "secret", new Error("mine"));

        assertThat(events)
                .extracting(ILoggingEvent::getFormattedMessage)
                .containsExactly("<a [FAILED toString()] b>", "[dye failed: java.lang.IllegalArgumentException]");
        assertThat(events.get(1).getThrowableProxy().getMessage()).isEqualTo("mine");
    }

    @Test
    void aConsoleGetsTheStackTraceAfterTheLine() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        Dye.of("red")
                .attachConsole(new PrintStream(bytes, true, UTF_8), ColorDepth.ANSI_16)
                .log("Order {} lost", 7, new Error("no stock"));

        assertThat(screen(bytes.toString(UTF_8)).lines())
                .startsWith("«red»Order 7 lost«»", "java.lang.Error: no stock")
                .anyMatch(line -> line.contains("aConsoleGetsTheStackTraceAfterTheLine"));
    }

    @Test
    void nothingIsComputedWhenTheLevelIsOff() {
        counted.attachLogger(logger, Level.TRACE).print("x");
        counted.attachLogger(logger, Level.TRACE).log("x");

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
        attached.log("a");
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
