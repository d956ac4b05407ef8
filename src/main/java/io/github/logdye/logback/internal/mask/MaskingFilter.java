package io.github.logdye.logback.internal.mask;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.classic.spi.TurboFilterList;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import io.github.logdye.internal.mask.Mask;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Collections;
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

    /** The filter that the XML names. It only brings its lists, and decides nothing. */
    private volatile @Nullable TurboFilter named;

    private volatile EventMask mask = new EventMask(Mask.NONE, this);

    /**
     * Logback makes an array of a call's arguments before it asks. The JIT leaves that out for a call below the level
     * only while {@code decide} is small enough to inline and passes the array to nobody. So the rest of the work is
     * behind this handle, which the JIT cannot inline, and gets a copy.
     */
    private final MethodHandle decideFully = findDecideFully();

    MaskingFilter(LoggerContext context, ContextMask owner) {
        this.owner = owner;
        filters = context.getTurboFilterList();
        wrapping = new AppenderWrapping(context, () -> mask);
        setContext(context);
        setName("logdye-mask");
    }

    private static MethodHandle findDecideFully() {
        MethodType type = MethodType.methodType(
                FilterReply.class,
                Marker.class,
                Logger.class,
                Level.class,
                String.class,
                Object[].class,
                Throwable.class);
        try {
            return MethodHandles.lookup().findVirtual(MaskingFilter.class, "decideFully", type);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(e.getMessage(), e);
        }
    }

    ContextMask owner() {
        return owner;
    }

    AppenderWrapping wrapping() {
        return wrapping;
    }

    void install(Mask sum, @Nullable TurboFilter namedInXml) {
        named = namedInXml;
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
        if (level.levelInt < logger.getEffectiveLevel().levelInt && isAlone()) {
            return FilterReply.DENY;
        }
        try {
            return (FilterReply)
                    decideFully.invokeExact(this, marker, logger, level, format, copyOf(arguments), thrown);
        } catch (RuntimeException | Error fromAnAppender) {
            throw fromAnAppender;
        } catch (Throwable checked) {
            throw new UndeclaredThrowableException(checked);
        }
    }

    /** Tells whether no other filter has a say. */
    private boolean isAlone() {
        int count = filters.size();
        return count == 1 || (count == 2 && filters.lastIndexOf(named) == 1);
    }

    private static @Nullable Object @Nullable [] copyOf(@Nullable Object @Nullable [] arguments) {
        if (arguments == null || arguments.length == 0 || arguments.length > 2) {
            return arguments;
        }
        return arguments.length == 1 ? new Object[] {arguments[0]} : new Object[] {arguments[0], arguments[1]};
    }

    FilterReply decideFully(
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
        if (isAlone()) {
            return Collections.emptyIterator();
        }
        Iterator<TurboFilter> all = filters.iterator();
        while (all.hasNext() && !(all.next() instanceof MaskingFilter)) {
            comeFirst();
        }
        return all;
    }
}
