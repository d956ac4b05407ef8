package io.github.logdye.logback.internal.mask;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;
import org.slf4j.event.KeyValuePair;
import org.slf4j.spi.MDCAdapter;

/** The parts of an event that can hold a secret. */
record EventContent(
        Message message,
        @Nullable Throwable thrown,
        @Nullable List<Marker> markers,
        @Nullable List<KeyValuePair> pairs,
        @Nullable Map<String, String> mdc) {

    static EventContent ofCall(
            Logger logger,
            @Nullable String template,
            @Nullable Object @Nullable [] arguments,
            @Nullable Throwable thrown,
            @Nullable List<Marker> markers,
            @Nullable List<KeyValuePair> pairs) {
        MDCAdapter adapter = logger.getLoggerContext().getMDCAdapter();
        Map<String, String> mdc = adapter instanceof LogbackMDCAdapter own
                ? own.getPropertyMap()
                : adapter == null ? null : adapter.getCopyOfContextMap();
        int last = arguments == null ? -1 : arguments.length - 1;
        if (thrown == null && arguments != null && last >= 0 && arguments[last] instanceof Throwable trailing) {
            return new EventContent(
                    new Message(template, Arrays.copyOf(arguments, last)), trailing, markers, pairs, mdc);
        }
        return new EventContent(new Message(template, arguments), thrown, markers, pairs, mdc);
    }

    static EventContent of(ILoggingEvent event) {
        return new EventContent(
                new Message(event.getMessage(), event.getArgumentArray()),
                event.getThrowableProxy() instanceof ThrowableProxy proxy ? proxy.getThrowable() : null,
                event.getMarkerList(),
                event.getKeyValuePairs(),
                event.getMDCPropertyMap());
    }

    /** Makes exactly a {@code LoggingEvent}, since some appenders take no other. */
    LoggingEvent toEvent(String callerBoundary, Logger logger, Level level) {
        LoggingEvent event = new LoggingEvent(callerBoundary, logger, level, message.template(), null, null);
        event.setArgumentArray(message.arguments());
        if (thrown != null) {
            ThrowableProxy proxy = MaskedThrowable.proxyOf(thrown);
            if (logger.getLoggerContext().isPackagingDataEnabled()) {
                proxy.calculatePackagingData();
            }
            event.setThrowableProxy(proxy);
        }
        if (markers != null) {
            markers.forEach(event::addMarker);
        }
        event.setKeyValuePairs(pairs == null ? null : new ArrayList<>(pairs));
        event.setMDCPropertyMap(mdc == null ? Collections.emptyMap() : mdc);
        return event;
    }
}
