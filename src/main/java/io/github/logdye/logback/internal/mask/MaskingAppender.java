package io.github.logdye.logback.internal.mask;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.UnsynchronizedAppenderBase;
import ch.qos.logback.core.spi.AppenderAttachable;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Masks for one appender. It is attachable, so that those who search a logger for their own appender find it. */
public final class MaskingAppender extends UnsynchronizedAppenderBase<ILoggingEvent>
        implements AppenderAttachable<ILoggingEvent> {
    private final Appender<ILoggingEvent> appender;
    private final LoggerContext loggers;
    private final Supplier<EventMask> mask;

    MaskingAppender(Appender<ILoggingEvent> appender, LoggerContext loggers, Supplier<EventMask> mask) {
        this.loggers = loggers;
        this.mask = mask;
        this.appender = appender;
        setContext(loggers);
        setName(appender.getName());
        start();
    }

    @Override
    protected void append(ILoggingEvent event) {
        EventContent masked = mask.get().apply(EventContent.of(event));
        if (masked == null) {
            appender.doAppend(event);
            return;
        }
        Logger logger = loggers.getLogger(event.getLoggerName());
        LoggingEvent copy = masked.toEvent(Logger.FQCN, logger, event.getLevel());
        copy.setInstant(event.getInstant());
        copy.setSequenceNumber(event.getSequenceNumber());
        copy.setThreadName(event.getThreadName());
        copy.setCallerData(event.getCallerData());
        appender.doAppend(copy);
    }

    @Override
    public void stop() {
        super.stop();
        appender.stop();
    }

    @Override
    public Iterator<Appender<ILoggingEvent>> iteratorForAppenders() {
        return List.of(appender).iterator();
    }

    @Override
    public @Nullable Appender<ILoggingEvent> getAppender(String wanted) {
        return wanted.equals(appender.getName()) ? appender : null;
    }

    @Override
    public boolean isAttached(Appender<ILoggingEvent> other) {
        return appender.equals(other);
    }

    @Override
    public void addAppender(Appender<ILoggingEvent> other) {
        addWarn("The wrapper that masks for " + appender + " takes no other appender.");
    }

    @Override
    public void detachAndStopAllAppenders() {
        stop();
    }

    @Override
    public boolean detachAppender(Appender<ILoggingEvent> other) {
        return false;
    }

    @Override
    public boolean detachAppender(String wanted) {
        return false;
    }
}
