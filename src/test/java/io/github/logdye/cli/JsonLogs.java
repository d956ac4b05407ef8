package io.github.logdye.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.encoder.Encoder;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import net.logstash.logback.encoder.LogstashEncoder;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** The real encoders whose JSON the command line reads. */
enum JsonLogs {
    ECS,
    GELF,
    LOGSTASH,
    LOGSTASH_ENCODER,
    LOGBACK;

    static final String TIME = "2026-12-21 23:58:16.308";

    private static final LoggerContext CONTEXT = context();

    /** Makes an event at {@link #TIME} in this JVM's zone. */
    static LoggingEvent event(Level level, String message, @Nullable Throwable thrown, Object... arguments) {
        LoggingEvent event =
                new LoggingEvent("", CONTEXT.getLogger("com.acme.Shop"), level, message, thrown, arguments);
        Instant time = LocalDateTime.parse(TIME.replace(' ', 'T'))
                .atZone(ZoneId.systemDefault())
                .toInstant();
        event.setInstant(time);
        event.setThreadName("exec-1");
        return event;
    }

    /** Makes an exception that was thrown in a library which the application called. */
    static Exception failure() {
        StackTraceElement app = new StackTraceElement("com.acme.Shop", "save", "Shop.java", 31);
        Exception cause = new IllegalStateException("no row");
        cause.setStackTrace(new StackTraceElement[] {
            new StackTraceElement("org.h2.Table", "add", null, -2),
            new StackTraceElement("org.hibernate.Session", "flush", "Session.java", 5),
            new StackTraceElement("org.hibernate.Session", "persist", "Session.java", 6),
            new StackTraceElement("com.acme.Orders", "add", "Orders.java", 7),
            app
        });
        Exception failure = new RuntimeException("could not save", cause);
        failure.setStackTrace(new StackTraceElement[] {app});
        return failure;
    }

    String write(LoggingEvent... events) {
        Encoder<ILoggingEvent> encoder = encoder();
        encoder.setContext(CONTEXT);
        encoder.start();
        StringBuilder log = new StringBuilder();
        for (LoggingEvent event : events) {
            log.append(new String(encoder.encode(event), UTF_8));
        }
        encoder.stop();
        return log.toString();
    }

    private Encoder<ILoggingEvent> encoder() {
        if (this == LOGBACK || this == LOGSTASH_ENCODER) {
            return this == LOGBACK ? new JsonEncoder() : new LogstashEncoder();
        }
        StructuredLogEncoder boots = new StructuredLogEncoder();
        boots.setFormat(name().toLowerCase(Locale.ROOT));
        return boots;
    }

    private static LoggerContext context() {
        StandardEnvironment environment = new StandardEnvironment();
        Map<String, Object> properties = Map.of("spring.application.name", "shop", "spring.application.pid", "77");
        environment.getPropertySources().addFirst(new MapPropertySource("application", properties));
        LoggerContext context = new LoggerContext();
        context.setMDCAdapter(new LogbackMDCAdapter());
        context.putObject(Environment.class.getName(), environment);
        return context;
    }
}
