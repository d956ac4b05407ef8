package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.BasicConfigurator;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.logback.LaterMask;
import io.github.logdye.logback.Logdye;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.fusesource.jansi.AnsiConsole;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A program with no Logback configuration. It logs after the step that its argument names. */
public final class UnconfiguredApp {
    /** A service of the user's that asks for Logback's default console, and for nothing after it. */
    public static final class OwnConfigurator extends BasicConfigurator {
        @Override
        public ExecutionStatus configure(LoggerContext loggers) {
            super.configure(loggers);
            return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
        }
    }

    private UnconfiguredApp() {}

    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("masking stream")) {
            System.setOut(
                    new PrintStream(
                            LaterMask.filter(System.out, text -> text.replace("Order 1042", "Order ****")), true) {});
        } else if (args.length > 0 && args[0].equals("jansi")) {
            AnsiConsole.systemInstall();
        }
        Logger log = LoggerFactory.getLogger("shop.Orders");
        PrintStream stdout = System.out;
        ByteArrayOutputStream captured = new ByteArrayOutputStream();
        switch (args.length == 0 ? "" : args[0]) {
            case "capture" -> System.setOut(new PrintStream(captured, true, StandardCharsets.UTF_8));
            case "redirect" -> {
                console().setTarget("System.err");
                console().start();
            }
            case "restart" -> {
                log.info("Before");
                console().stop();
                console().setTarget("System.err");
                console().start();
            }
            case "mask" -> {
                PatternLayout layout = new PatternLayout();
                layout.setContext(console().getContext());
                layout.setPattern("%replace(%m){'\\d', '*'}%n");
                layout.start();
                ((LayoutWrappingEncoder<ILoggingEvent>) console().getEncoder()).setLayout(layout);
            }
            case "theme" ->
                Logdye.restyle(Theme.of("default").with("value.till", Dye.of().format(till -> "#")));
            case "codes" -> log.error("\033[1mbold\007", new IllegalStateException("Out of paper"));
            default -> {}
        }
        log.trace("Below the default level");
        log.atDebug().addKeyValue("till", 7).log("Order {} paid", 1042);
        stdout.print(captured.toString(StandardCharsets.UTF_8));
    }

    private static ConsoleAppender<ILoggingEvent> console() {
        LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
        return (ConsoleAppender<ILoggingEvent>) context.getLogger("ROOT").getAppender("console");
    }
}
