package io.github.logdye.benchmark;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import java.util.List;
import java.util.Map;

/**
 * One logging call, whatever the library.
 *
 * @param throwable may be null
 */
record Line(
        long time,
        String level,
        String thread,
        String logger,
        String template,
        List<Object> arguments,
        Throwable throwable) {
    Line at(long otherTime, String otherThread) {
        return new Line(otherTime, level, otherThread, logger, template, arguments, throwable);
    }

    /** The message is formatted already, as it is by the time an appender calls its encoder. */
    LoggingEvent toEvent(LoggerContext context, String addedToMessage, Map<String, String> mdc) {
        LoggingEvent event = new LoggingEvent();
        event.setLoggerContext(context);
        event.setLoggerContextRemoteView(context.getLoggerContextRemoteView());
        event.setTimeStamp(time);
        event.setLevel(Level.toLevel(level, Level.ERROR));
        event.setThreadName(thread);
        event.setLoggerName(logger);
        event.setMDCPropertyMap(mdc);
        event.setMessage((template + addedToMessage).intern());
        event.setArgumentArray(arguments.isEmpty() ? null : arguments.toArray());
        if (throwable != null) {
            event.setThrowableProxy(new ThrowableProxy(throwable));
        }
        event.prepareForDeferredProcessing();
        return event;
    }
}
