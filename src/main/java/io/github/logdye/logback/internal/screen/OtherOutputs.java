package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.AsyncAppender;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.JsonEncoder;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.layout.TTLLLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.FileAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.read.ListAppender;
import ch.qos.logback.core.rolling.RollingFileAppender;
import ch.qos.logback.core.spi.AppenderAttachable;
import io.github.logdye.Theme;
import io.github.logdye.logback.internal.mask.MaskingAppender;
import io.github.logdye.logback.internal.pattern.PatternDialect;
import io.github.logdye.logback.internal.pattern.PatternFormat;
import io.github.logdye.logback.internal.pattern.PatternReader;
import io.github.logdye.logback.internal.pattern.StockPatternLayout;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.SharedSettings;
import io.github.logdye.logback.internal.settings.ThemeMasks;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a screen may add values that its pattern lacks. Another output may mask one, and its owner takes it for
 * hidden everywhere. So each output that an event reaches must be known to hide none. Thread-safe.
 */
final class OtherOutputs {
    /** Holds while a layout has the same grounds: its pattern, or for one of ours, its format and theme. */
    private record Verdict(@Nullable Object grounds, boolean hidesNothing) {}

    private static final Set<Class<?>> STOCK_APPENDERS =
            Set.of(ConsoleAppender.class, FileAppender.class, RollingFileAppender.class, OutputStreamAppender.class);

    private final Map<Layout<?>, Verdict> verdicts = Collections.synchronizedMap(new WeakHashMap<>());
    private final Layout<?> own;
    private final List<String> formattedValues;
    private volatile @Nullable Boolean hasStockWords;
    private volatile boolean hasTold;

    OtherOutputs(Layout<?> own, Theme theme) {
        this.own = own;
        formattedValues = ThemeMasks.rolesIn(theme);
    }

    boolean mayHideValuesOf(ILoggingEvent event) {
        String culprit = own.getContext() instanceof LoggerContext context ? culprit(context, event) : null;
        if (culprit != null && !hasTold) {
            hasTold = true;
            own.addInfo("Key-values and MDC entries that the pattern lacks are not shown, since " + culprit
                    + " may hide some. Set \"context\" to auto to show them.");
        }
        return culprit != null;
    }

    private @Nullable String culprit(LoggerContext context, ILoggingEvent event) {
        if (hasStockWords == null) {
            hasStockWords = new StockWords(context).areSafeIn("%kvp%mdc%X");
        }
        if (Boolean.FALSE.equals(hasStockWords)) {
            return "a conversionRule";
        }
        String name = Objects.requireNonNullElse(event.getLoggerName(), "");
        for (int end = name.length(); end >= 0; end--) {
            boolean endsName = end == name.length() || name.charAt(end) == '.' || name.charAt(end) == '$';
            Logger logger = end == 0 || endsName
                    ? context.exists(end == 0 ? Logger.ROOT_LOGGER_NAME : name.substring(0, end))
                    : null;
            Appender<?> unknown = logger == null ? null : firstUnknownIn(logger);
            if (unknown != null) {
                return "the appender \"" + unknown.getName() + "\"";
            }
            if (logger != null && !logger.isAdditive()) {
                break;
            }
        }
        return null;
    }

    private @Nullable Appender<?> firstUnknownIn(AppenderAttachable<?> holder) {
        for (Iterator<? extends Appender<?>> all = holder.iteratorForAppenders(); all.hasNext(); ) {
            Appender<?> appender = all.next();
            boolean passesOn = appender.getClass() == AsyncAppender.class || appender instanceof MaskingAppender;
            Appender<?> unknown = passesOn
                    ? firstUnknownIn((AppenderAttachable<?>) appender)
                    : hidesNothing(appender) ? null : appender;
            if (unknown != null) {
                return unknown;
            }
        }
        return null;
    }

    private boolean hidesNothing(Appender<?> appender) {
        if (!(appender instanceof OutputStreamAppender<?> stream)) {
            return appender.getClass() == ListAppender.class;
        }
        Encoder<?> encoder = stream.getEncoder();
        if (encoder instanceof LayoutWrappingEncoder<?> wrapping && wrapping.getLayout() != null) {
            Layout<?> layout = wrapping.getLayout();
            return layout.equals(own)
                    || (STOCK_APPENDERS.contains(appender.getClass()) && hidesNothing(wrapping, layout));
        }
        Framework framework = SharedSettings.of(own.getContext()).framework();
        return encoder != null
                && STOCK_APPENDERS.contains(appender.getClass())
                && (encoder.getClass() == JsonEncoder.class || (framework != null && framework.hidesNothing(encoder)));
    }

    @SuppressWarnings("ReferenceEquality") // Other grounds that are equal only get their verdict again.
    private boolean hidesNothing(Encoder<?> encoder, Layout<?> layout) {
        boolean isStock =
                encoder.getClass() == PatternLayoutEncoder.class || encoder.getClass() == LayoutWrappingEncoder.class;
        OwnLayout ours = OwnLayout.of(layout);
        if (ours == null && !(isStock && layout instanceof PatternLayout)) {
            return isStock && layout.getClass() == TTLLLayout.class;
        }
        Object grounds = ours != null ? ours : ((PatternLayout) layout).getPattern();
        Verdict verdict = verdicts.get(layout);
        if (verdict == null || verdict.grounds != grounds) {
            verdict = new Verdict(grounds, ours != null ? hidesNothing(ours) : hidesNothing((PatternLayout) layout));
            verdicts.put(layout, verdict);
        }
        return verdict.hidesNothing;
    }

    /** A function on a value is no bar if the screen's own theme has one there too. */
    private boolean hidesNothing(OwnLayout ours) {
        return ours.format() instanceof PatternFormat pattern
                && SafeWords.firstUnsafe(pattern.words(), ours.theme()) == null
                && formattedValues.containsAll(ThemeMasks.rolesIn(ours.theme()));
    }

    private static boolean hidesNothing(PatternLayout stock) {
        StockWords words = new StockWords(stock.getContext());
        return StockPatternLayout.copy(stock, words) && words.areSafeIn(String.valueOf(stock.getPattern()));
    }

    /** Reads a pattern as a stock layout of the context would. */
    private static final class StockWords extends PatternLayout {
        StockWords(Context context) {
            setContext(context);
        }

        boolean areSafeIn(String pattern) {
            PatternDialect dialect = new PatternDialect(context, getEffectiveConverterMap(), postCompileProcessor);
            PatternReader reader = new PatternReader(dialect, Set.of(), mistake -> {});
            return !dialect.mayChangeOptions() && SafeWords.firstUnsafe(reader.read(pattern), Theme.none()) == null;
        }
    }
}
