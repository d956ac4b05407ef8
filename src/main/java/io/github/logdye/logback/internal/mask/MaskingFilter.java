package io.github.logdye.logback.internal.mask;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.TurboFilterList;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import io.github.logdye.internal.mask.Mask;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/**
 * Denies a call that holds a secret, and hands a masked event to the logger's appenders, as Logback has no hook that
 * rewrites one. It is the first turbo filter, since none is asked after one that accepts, and it asks the others itself.
 */
final class MaskingFilter extends TurboFilter {
    private final ContextMask owner;
    private final TurboFilterList filters;
    private final AppenderWrapping wrapping;
    private volatile EventMask mask = new EventMask(Mask.NONE, this);

    MaskingFilter(LoggerContext context, ContextMask owner) {
        this.owner = owner;
        filters = context.getTurboFilterList();
        wrapping = new AppenderWrapping(context, () -> mask);
        setContext(context);
        setName("logdye-mask");
    }

    ContextMask owner() {
        return owner;
    }

    AppenderWrapping wrapping() {
        return wrapping;
    }

    void install(Mask sum) {
        mask = new EventMask(sum, this);
        if (sum.isEmpty()) {
            filters.remove(this);
            return;
        }
        start();
        comeFirst();
        if (AppenderWrapping.IS_NEEDED) {
            wrapping.wrapAll();
        }
    }

    private synchronized void comeFirst() {
        int place = filters.indexOf(this);
        if (place != 0) {
            // Added before it is removed, so that no call finds the list without it.
            filters.add(0, this);
        }
        if (place > 0) {
            filters.remove(filters.lastIndexOf(this));
        }
    }

    /** A reset calls this before it tells its listeners. */
    @Override
    public void stop() {
        owner.listenToContext();
    }

    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            Level level,
            @Nullable String format,
            @Nullable Object @Nullable [] arguments,
            @Nullable Throwable thrown) {
        FilterReply others = FilterReply.NEUTRAL;
        for (Iterator<TurboFilter> later = laterFilters(); others == FilterReply.NEUTRAL && later.hasNext(); ) {
            TurboFilter other = later.next();
            others = other instanceof MaskingFilter
                    ? others
                    : other.decide(marker, logger, level, format, arguments, thrown);
        }
        if (others == FilterReply.DENY
                || (others != FilterReply.ACCEPT && level.levelInt < logger.getEffectiveLevel().levelInt)) {
            return FilterReply.DENY;
        }
        // With a copy, the JIT need not allocate Logback's array for the calls that have returned above.
        return decideEnabled(marker, logger, level, format, arguments == null ? null : arguments.clone(), thrown);
    }

    private FilterReply decideEnabled(
            @Nullable Marker marker,
            Logger logger,
            Level level,
            @Nullable String format,
            @Nullable Object @Nullable [] arguments,
            @Nullable Throwable thrown) {
        if (AppenderWrapping.IS_NEEDED) {
            wrapping.wrapAppendersOf(logger);
        }
        List<Marker> markers = marker == null ? null : List.of(marker);
        EventContent masked = mask.apply(EventContent.ofCall(logger, format, arguments, thrown, markers, null));
        // isInfoEnabled() asks just as info(null) does, and only the stack tells them apart.
        if (masked == null || (format == null && arguments == null && thrown == null && Callers.onlyAsks())) {
            return FilterReply.ACCEPT;
        }
        LoggingEvent event = masked.toEvent(Logger.FQCN, logger, level);
        event.setCallerData(Callers.ofClassicCall(logger.getLoggerContext()));
        logger.callAppenders(event);
        return FilterReply.DENY;
    }

    /** The fluent API has checked the level already. */
    @Override
    public FilterReply decide(Logger logger, org.slf4j.event.LoggingEvent call) {
        FilterReply others = FilterReply.NEUTRAL;
        for (Iterator<TurboFilter> later = laterFilters(); others == FilterReply.NEUTRAL && later.hasNext(); ) {
            TurboFilter other = later.next();
            others = other instanceof MaskingFilter ? others : other.decide(logger, call);
        }
        if (others == FilterReply.DENY) {
            return FilterReply.DENY;
        }
        EventContent masked = mask.apply(EventContent.ofCall(
                logger,
                call.getMessage(),
                call.getArgumentArray(),
                call.getThrowable(),
                call.getMarkers(),
                call.getKeyValuePairs()));
        if (masked == null) {
            return FilterReply.ACCEPT;
        }
        String boundary = Objects.requireNonNullElse(call.getCallerBoundary(), Logger.FQCN);
        LoggingEvent event = masked.toEvent(boundary, logger, Level.convertAnSLF4JLevel(call.getLevel()));
        if (boundary.equals(Logger.FQCN)) {
            event.setCallerData(Callers.ofClassicCall(logger.getLoggerContext()));
        }
        logger.callAppenders(event);
        return FilterReply.DENY;
    }

    /** Those before it have been asked, and none may be asked twice: some count the calls. */
    private Iterator<TurboFilter> laterFilters() {
        Iterator<TurboFilter> all = filters.iterator();
        while (all.hasNext() && !(all.next() instanceof MaskingFilter)) {
            comeFirst();
        }
        return all;
    }
}
