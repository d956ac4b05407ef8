package io.github.logdye.release;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.status.Status;
import io.github.logdye.Dye;
import io.github.logdye.Theme;
import io.github.logdye.highlight.Highlighter;
import io.github.logdye.highlight.Ranges;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.slf4j.MarkerFactory;
import org.slf4j.event.KeyValuePair;

/** The classes that the stored configurations name, and the events that each release knew how to style. */
public final class Shop {
    private Shop() {}

    /** A theme class, with a mask. */
    public static final class Masks implements Supplier<Theme> {
        @Override
        public Theme get() {
            return Theme.of("mono").with("value.card", Dye.of().format(String.class, card -> "****"));
        }
    }

    /** A highlighter with a setting. */
    public static final class Word implements Highlighter {
        private String word = "Order";

        public void setWord(String word) {
            this.word = word;
        }

        @Override
        public void highlight(String text, Sink ranges) {
            Ranges.matching(word, "#600000").highlight(text, ranges);
        }
    }

    /** A layout with a mask. */
    public static final class MaskingLayout extends PatternLayout {
        @Override
        public String doLayout(ILoggingEvent event) {
            return super.doLayout(event).replace("guest", "***");
        }
    }

    /** Takes a release and one of its XML files that writes to the console. Warnings go to stderr. */
    public static void main(String[] args) throws JoranException {
        logThroughXml(args[0], args[1], Path.of("")).forEach(System.err::println);
    }

    /** Logs through a release's XML file, whose log files go into the folder. Returns the warnings. */
    static List<Status> logThroughXml(String release, String xml, Path folder) throws JoranException {
        LoggerContext context = new LoggerContext();
        context.setMDCAdapter(new LogbackMDCAdapter());
        context.putProperty("folder", folder.toString());
        JoranConfigurator joran = new JoranConfigurator();
        joran.setContext(context);
        joran.doConfigure(Shop.class.getResource("/release-" + release + "/" + xml));
        logEvents(context, release);
        context.stop();
        return warningsOf(context);
    }

    static List<Status> warningsOf(LoggerContext context) {
        return context.getStatusManager().getCopyOfStatusList().stream()
                .filter(status -> status.getLevel() >= Status.WARN)
                // Some Logback versions object to either spelling of conversionRule.
                .filter(status -> !status.getMessage().contains("[converterClass]"))
                .toList();
    }

    static void logEvents(LoggerContext context, String release) {
        Logger log = context.getLogger("shop.orders.Checkout");
        log(log, Level.TRACE, null, "Entered");
        log(log, Level.DEBUG, null, "Read /etc/shop.conf in 250ms, cached: true");
        log(
                log,
                Level.INFO,
                null,
                "Order {} {} for {} on 2026-03-01",
                1042,
                Dye.of("#610000").text("paid"),
                "Zoë 日本");
        log(log, Level.INFO, null, "Runbook at https://example.com/a by ops@example.com, 3 steps");
        log(log, Level.WARN, null, "SHOP-7 DENIED for \"guest\" from 10.0.0.1 as 123e4567-e89b-12d3-a456-426614174000");
        log(log, Level.WARN, null, "first\nsecond \033[32mgreen\033[0m \033[2J\007 <b>");
        log(log, Level.ERROR, failure(), "Could not save");
        if (!release.equals("0.1.0")) {
            Logger library = context.getLogger("org.hibernate.SQL");
            log(library, Level.DEBUG, null, "select o.id from orders o where o.email = ?");
            log(log, Level.INFO, null, "POST db.example.com:5432 failed with java.net.ConnectException");
            log(log, Level.INFO, null, "Trace 4bf92f3577b34da6a3ce929d0e0e4736 sent {}", "{\"items\":3}");
        }
        if (release.equals("0.3.0")) {
            log(log, Level.INFO, null, "Got 200 OK, 404 Not Found and 503 Service Unavailable");
            log(log, Level.INFO, null, "Sent {}", Dye.role("success").text("parcel"));
            log(log, Level.INFO, null, "Lost {}", Dye.role("failure").text("letter"));
            log(log, Level.INFO, null, "Mind {}", Dye.role("notice").text("stairs"));
            log(log, Level.ERROR, failure(), "Could not save again");
        }
    }

    private static void log(Logger log, Level level, Throwable thrown, String template, Object... arguments) {
        LoggingEvent event = new LoggingEvent(Logger.FQCN, log, level, template, thrown, arguments);
        event.setTimeStamp(1_772_357_400_123L);
        event.setThreadName("worker-a");
        event.setMDCPropertyMap(Map.of("user", "ada", "job", "night-7e57"));
        event.setCallerData(new StackTraceElement[] {frame("shop.orders.Checkout", "pay", 12)});
        if (level == Level.WARN) {
            event.addMarker(MarkerFactory.getDetachedMarker("AUDIT"));
            event.setKeyValuePairs(List.of(new KeyValuePair("card", "4000"), new KeyValuePair("trace", "abc")));
        }
        log.callAppenders(event);
    }

    private static Throwable failure() {
        Throwable cause = new IllegalArgumentException("no address");
        cause.setStackTrace(new StackTraceElement[] {frame("org.h2.Row", "check", 5), frame("shop.Main", "main", 9)});
        Throwable failure = new IllegalStateException("not saved", cause);
        failure.setStackTrace(new StackTraceElement[] {
            frame("shop.orders.Store", "save", 31),
            frame("org.springframework.aop.Proxy", "invoke", 1),
            frame("org.springframework.aop.Chain", "proceed", 2),
            frame("org.apache.catalina.Valve", "invoke", 3),
            frame("shop.Main", "main", 9)
        });
        return failure;
    }

    private static StackTraceElement frame(String type, String method, int line) {
        return new StackTraceElement(type, method, type.substring(type.lastIndexOf('.') + 1) + ".java", line);
    }
}
