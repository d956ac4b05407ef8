package io.github.logdye.logback;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.ContextInitializer;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Theme;
import java.nio.file.Path;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** Logs "hi" in a JVM of its own, after the step that its arguments name. */
public final class ConsoleApp {
    private ConsoleApp() {}

    public static void main(String[] args) throws JoranException {
        LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
        Logger log = context.getLogger("app");
        switch (args.length == 0 ? "" : args[0]) {
            case "reset" -> {
                log.info("hi");
                context.reset();
                new ContextInitializer(context).autoConfig();
            }
            case "before" -> {
                log.warn("\033[44mleft open");
                log.info("first");
            }
            case "attach" -> attach(context, args[1]);
            case "install" -> {
                Logdye.console()
                        .file(Path.of(args[1]))
                        .level(Level.DEBUG)
                        .theme(Theme.of("default").with("level.debug", "cyan"))
                        .install();
                log.debug("first\nsecond");
                log.trace("hidden");
            }
            case "mistake" ->
                Logdye.console().pattern("100% %m").file(Path.of(args[1])).install();
            case "why" ->
                context.getStatusManager().getCopyOfStatusList().stream()
                        .filter(status -> status.getLevel() == Status.INFO)
                        .map(Status::getMessage)
                        .filter(message -> message.startsWith("Colour"))
                        .forEach(System.err::println);
            default -> {}
        }
        log.info("hi");
    }

    // As Java code usually does it: the encoder is never told its parent.
    private static void attach(LoggerContext context, String target) {
        context.reset();
        ConsoleAppender<ILoggingEvent> console = new ConsoleAppender<>();
        console.setContext(context);
        console.setEncoder(Encoders.dye(context, "%level %msg%n", "auto", encoder -> {}));
        console.setTarget(target);
        console.start();
        context.getLogger("ROOT").addAppender(console);
    }
}
