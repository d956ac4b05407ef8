package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.pattern.PatternLayoutBase;
import ch.qos.logback.core.pattern.PostCompileProcessor;
import io.github.logdye.Theme;
import io.github.logdye.internal.terminal.TestCapture;
import io.github.logdye.logback.internal.output.OutputChoice.Reader;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import io.github.logdye.logback.internal.pattern.PatternDialect;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.MaskSetting;
import io.github.logdye.logback.internal.settings.SharedSettings;
import io.github.logdye.logback.internal.settings.Warnings;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A started layout. The settings and the pattern are read at once. What depends on the appender is decided later, since
 * a console's target may be set after its encoder has started, and again whenever its grounds change. Thread-safe.
 */
public final class StartedLayout {
    final PatternLayoutBase<ILoggingEvent> layout;
    final String pattern;
    final PatternDialect dialect;
    final @Nullable Layout<ILoggingEvent> wrapped;
    final GivenSettings given;
    final SharedSettings shared;
    final Placement placement;
    final Warnings warnings;
    final Failures failures;
    final Map<?, ?> evaluators;

    private volatile ParsedLayout parsed;
    private final AtomicReference<@Nullable OutputChoice> output = new AtomicReference<>();
    private volatile @Nullable OutputChoice bareOutput;

    /** A theme's class may log while it is loaded again. That event must not load it once more. */
    private volatile @Nullable Thread rereading;

    /** With a layout to wrap, the pattern is not read. */
    public StartedLayout(
            PatternLayoutBase<ILoggingEvent> layout,
            @Nullable PostCompileProcessor<ILoggingEvent> processor,
            @Nullable Layout<ILoggingEvent> wrapped,
            GivenSettings given,
            Placement placement,
            Warnings warnings) {
        this.layout = layout;
        this.pattern = Objects.requireNonNullElse(layout.getPattern(), KnownPatterns.BUILT_IN);

        this.wrapped = wrapped;
        this.given = given;
        this.placement = placement;
        this.warnings = warnings;
        Context context = layout.getContext();
        dialect = new PatternDialect(context, layout.getEffectiveConverterMap(), processor);
        shared = SharedSettings.of(context);
        MaskSetting.applyTo(context);
        failures = new Failures(layout);
        evaluators =
                context.getObject(CoreConstants.EVALUATOR_MAP) instanceof Map<?, ?> map ? new HashMap<>(map) : Map.of();
        parsed = new ParsedLayout(this, shared.defaults(placement.givenAppender() instanceof ConsoleAppender));
    }

    /** Returns the theme that the settings choose, as an output format sees it. */
    public Theme themeIn(String outputFormat) {
        return parsed.settings.theme().in(outputFormat);
    }

    /** Called as the appender starts, which is the first moment at which its target is certain. */
    public void appenderStarts() {
        Appender<?> appender = placement.givenAppender();
        OutputChoice known = output.get();
        if (appender != null
                && (known == null || !known.isCurrent() || known.destination != Placement.destinationOf(appender))) {
            replace(known);
        }
    }

    public byte[] toBytes(ILoggingEvent event) {
        try {
            return output().toBytes(event);
        } catch (Throwable failure) {
            return lastResort(failure)
                    .getBytes(Objects.requireNonNullElse(placement.charset, Charset.defaultCharset()));
        }
    }

    public String toText(ILoggingEvent event) {
        try {
            return output().toText(event);
        } catch (Throwable failure) {
            return lastResort(failure);
        }
    }

    // Each field guards itself, and the writer tries again after a lack of heap or stack, so that has failed twice.
    private String lastResort(Throwable failure) {
        if (failure instanceof StackOverflowError overflow) {
            // Not even Logback could write here. It would throw too, and a handler further up may log again.
            throw overflow;
        }
        failures.report("Writing an event", failure);
        return "[Logdye could not write an event: " + failure.getClass().getName() + "]" + System.lineSeparator();
    }

    /** Returns the output for code that may mask it: the pattern's own text, but for what the settings hide. */
    public OutputChoice bareOutput() {
        OutputChoice known = bareOutput;
        if (known == null || !known.hasCurrentSettings()) {
            known = choose(Reader.MASK);
            bareOutput = known;
        }
        return known;
    }

    // No lock: a status listener may log, on this thread or another. Threads that race choose alike, and one reports.
    private OutputChoice output() {
        OutputChoice known = output.get();
        return known != null && (known.isCurrent() || Thread.currentThread().equals(rereading))
                ? known
                : replace(known);
    }

    private OutputChoice replace(@Nullable OutputChoice outdated) {
        OutputChoice chosen = choose(TestCapture.isActive() ? Reader.TEST : Reader.ANY);
        if (output.compareAndSet(outdated, chosen)) {
            chosen.report();
        }
        return chosen;
    }

    @SuppressWarnings("ReferenceEquality") // Changed settings are a new object.
    private OutputChoice choose(Reader reader) {
        Appender<?> appender = placement.appenderOf(layout);
        GivenSettings defaults = shared.defaults(appender instanceof ConsoleAppender);
        ParsedLayout current = parsed;
        if (current.defaults != defaults) {
            rereading = Thread.currentThread();
            try {
                current = new ParsedLayout(this, defaults);
                parsed = current;
            } finally {
                rereading = null;
            }
        }
        return new OutputChoice(this, current, appender, reader);
    }
}
