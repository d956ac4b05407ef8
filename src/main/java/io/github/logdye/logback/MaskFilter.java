package io.github.logdye.logback;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import io.github.logdye.logback.internal.mask.ContextMask;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Marker;

/**
 * Keeps secrets from every appender of a logger context, whatever its encoder.
 *
 * <pre>{@code
 * <turboFilter class="io.github.logdye.logback.MaskFilter">
 *   <keys>secrets, iban</keys>
 *   <match>\d{3}-\d{2}-\d{4}</match>
 * </turboFilter>
 * }</pre>
 *
 * <p>A key hides the value of a key-value or MDC entry of that name, and what follows that name in a message, an
 * argument or an exception. It ignores letter case and separators, and matches the end of a name. A key of up to four
 * letters with a vowel must be a whole word there: {@code pin} covers {@code cardPin}, and not {@code spin}. Nothing is hidden where
 * the value is empty, {@code null}, a boolean or another mask's mark.
 *
 * <p>The lists of all filters, of {@code Logdye.mask} and of the setting {@code logdye.mask} add up. A filter's lists
 * hold until it has been stopped and the next XML configuration has been read, so a reload leaves no gap.
 *
 * <p>An event with no secret goes on as it is, after one more call of its values' {@code toString()}. Any other is
 * replaced by a copy. In that, a value that held a secret is its masked text, a map or collection is a masked copy, and
 * an exception is a stand-in with the same class name and frames. Other turbo filters see the event unmasked.
 *
 * <p>Before Logback 1.5.21, the fluent API passes turbo filters by. There each logger's appenders are put within
 * wrappers of the same names, so look an appender up through {@code AppenderAttachable}, and detach it by name.
 */
public final class MaskFilter extends TurboFilter {
    private final List<String> keys = new ArrayList<>();
    private final List<String> regexes = new ArrayList<>();
    private volatile boolean wasStarted;

    /** Makes a filter for {@code secrets}. */
    public MaskFilter() {}

    /** Adds keys, with commas between. With none, the list is {@code secrets}: the usual keys and shapes. */
    public void addKeys(String list) {
        if (!list.isBlank()) {
            keys.add(list);
        }
    }

    /**
     * Adds a regex, the whole of whose every match is hidden. One that does not compile is an ERROR, and every text is
     * then withheld. So is a text in which it reads more than 200,000 characters, and 200 for each of the text's own.
     */
    public void addMatch(String regex) {
        regexes.add(regex);
    }

    @Override
    public void start() {
        if (getContext() instanceof LoggerContext loggers) {
            super.start();
            ContextMask.addFilter(loggers, this, keys, regexes);
            wasStarted = true;
        }
    }

    /** Decides nothing once it has started: the context's one mask, which is the first turbo filter, does the work. */
    @Override
    public FilterReply decide(
            @Nullable Marker marker,
            Logger logger,
            Level level,
            @Nullable String format,
            @Nullable Object @Nullable [] arguments,
            @Nullable Throwable thrown) {
        return startsLate(logger)
                ? firstFilter(logger).decide(marker, logger, level, format, arguments, thrown)
                : FilterReply.NEUTRAL;
    }

    @Override
    public FilterReply decide(Logger logger, org.slf4j.event.LoggingEvent call) {
        return startsLate(logger) ? firstFilter(logger).decide(logger, call) : FilterReply.NEUTRAL;
    }

    /** Logback asks a filter that was added in code even if nobody started it. */
    private boolean startsLate(Logger logger) {
        if (wasStarted) {
            return false;
        }
        setContext(logger.getLoggerContext());
        start();
        return true;
    }

    private static TurboFilter firstFilter(Logger logger) {
        return logger.getLoggerContext().getTurboFilterList().get(0);
    }
}
