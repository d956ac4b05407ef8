package io.github.logdye.benchmark;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import java.util.List;
import java.util.Map;
import org.slf4j.event.KeyValuePair;

/**
 * One logging call, whatever the library.
 *
 * @param throwable may be null
 * @param hasPairs whether the event has two key-values and two MDC entries
 */
record Line(
        long time,
        String level,
        String thread,
        String logger,
        String template,
        List<Object> arguments,
        Throwable throwable,
        boolean hasPairs) {
    Line withPairs() {
        return new Line(time, level, thread, logger, template, arguments, throwable, true);
    }

    Line withSecret() {
        return new Line(time, level, thread, logger, "Connected with password={}", List.of("hunter2"), null, false);
    }

    /** The message is formatted already, as it is by the time an appender calls its encoder. */
    LoggingEvent toEvent(LoggerContext context) {
        LoggingEvent event = new LoggingEvent();
        event.setLoggerContext(context);
        event.setLoggerContextRemoteView(context.getLoggerContextRemoteView());
        event.setTimeStamp(time);
        event.setLevel(Level.toLevel(level, Level.ERROR));
        event.setThreadName(thread);
        event.setLoggerName(logger);
        event.setMDCPropertyMap(hasPairs ? Map.of("traceId", "4bf92f3577b34da6", "user", "ada") : Map.of());
        event.setMessage(template);
        event.setArgumentArray(arguments.isEmpty() ? null : arguments.toArray());
        if (hasPairs) {
            event.addKeyValuePair(new KeyValuePair("order", 1042));
            event.addKeyValuePair(new KeyValuePair("status", "paid"));
        }
        if (throwable != null) {
            event.setThrowableProxy(new ThrowableProxy(throwable));
        }
        event.prepareForDeferredProcessing();
        return event;
    }
}
