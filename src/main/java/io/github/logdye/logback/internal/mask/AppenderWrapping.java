package io.github.logdye.logback.internal.mask;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.Appender;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * Before Logback 1.5.21, a turbo filter is only asked whether a fluent call is enabled, and never sees it. So there each
 * appender is put behind a wrapper that masks, and that question is the moment to wrap any that came late.
 */
final class AppenderWrapping {
    static final boolean IS_NEEDED = isNeeded();

    private final LoggerContext context;
    private final Supplier<EventMask> mask;
    private final Map<Logger, List<Logger>> ancestors = new ConcurrentHashMap<>();

    AppenderWrapping(LoggerContext context, Supplier<EventMask> mask) {
        this.context = context;
        this.mask = mask;
    }

    private static boolean isNeeded() {
        try {
            TurboFilter.class.getMethod("decide", Logger.class, org.slf4j.event.LoggingEvent.class);
            return false;
        } catch (NoSuchMethodException e) {
            return true;
        }
    }

    void wrapAll() {
        context.getLoggerList().forEach(this::wrap);
    }

    void wrapAppendersOf(Logger logger) {
        ancestors.computeIfAbsent(logger, this::withAncestors).forEach(this::wrap);
    }

    private List<Logger> withAncestors(Logger logger) {
        return context.getLoggerList().stream()
                .filter(other -> logger.getName().startsWith(other.getName())
                        || other.getName().equals(Logger.ROOT_LOGGER_NAME))
                .toList();
    }

    private void wrap(Logger logger) {
        for (Iterator<Appender<ILoggingEvent>> all = logger.iteratorForAppenders(); all.hasNext(); ) {
            Appender<ILoggingEvent> appender = all.next();
            if (!(appender instanceof MaskingAppender)) {
                replace(logger, appender);
            }
        }
    }

    /** Adds before it detaches: another thread's event had better come twice than not at all. */
    private synchronized void replace(Logger logger, Appender<ILoggingEvent> appender) {
        if (logger.isAttached(appender)) {
            logger.addAppender(new MaskingAppender(appender, context, mask));
            logger.detachAppender(appender);
        }
    }
}
