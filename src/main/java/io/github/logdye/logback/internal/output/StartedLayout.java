package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.CoreConstants;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.pattern.PatternLayoutBase;
import io.github.logdye.Theme;
import io.github.logdye.internal.terminal.TestCapture;
import io.github.logdye.logback.internal.encode.EventFormat;
import io.github.logdye.logback.internal.encode.EventWriter;
import io.github.logdye.logback.internal.encode.LayoutFormat;
import io.github.logdye.logback.internal.encode.PatternFormat;
import io.github.logdye.logback.internal.pattern.ColorWords;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import io.github.logdye.logback.internal.pattern.PatternDialect;
import io.github.logdye.logback.internal.pattern.PatternReader;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.logback.internal.settings.ConsoleWish;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.GivenSettings;
import io.github.logdye.logback.internal.settings.Highlighting;
import io.github.logdye.logback.internal.settings.Settings;
import io.github.logdye.logback.internal.status.Failures;
import io.github.logdye.logback.internal.status.Warnings;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * A started layout. The settings and the pattern are read at once; what depends on the appender is decided later, since
 * a console's target may be set after its encoder has started. Thread-safe.
 */
public final class StartedLayout {
    private record Bound(ConsoleWish wish, boolean isConsole, EventWriter writer, Charsets charsets) {
        byte[] toBytes(ILoggingEvent event) {
            return charsets.needsStandIns() ? toText(event).getBytes(charsets.written()) : writer.toBytes(event);
        }

        String toText(ILoggingEvent event) {
            return charsets.fit(writer.toText(event));
        }
    }

    final LayoutBase<ILoggingEvent> layout;
    final Placement placement;
    final Settings settings;
    final EventFormat format;
    final boolean hasKnownPattern;
    final Warnings warnings;
    final Failures failures;
    final Map<?, ?> evaluators;

    private final @Nullable Framework framework;
    private final ConcurrentMap<ConsoleWish, Bound> byWish = new ConcurrentHashMap<>();
    private volatile @Nullable Bound current;

    volatile boolean startedByConsole;

    /** With a layout to wrap, the pattern is not read. */
    public StartedLayout(
            PatternLayoutBase<ILoggingEvent> layout,
            PatternDialect dialect,
            @Nullable Layout<ILoggingEvent> wrapped,
            GivenSettings given,
            Placement placement,
            Warnings warnings) {
        this.layout = layout;
        this.placement = placement;
        this.warnings = warnings;
        failures = new Failures(layout);
        Context context = dialect.context();
        evaluators =
                context.getObject(CoreConstants.EVALUATOR_MAP) instanceof Map<?, ?> map ? new HashMap<>(map) : Map.of();
        framework = context.getObject(Framework.KEY) instanceof Framework found ? found : null;
        GivenSettings defaults = framework == null ? new GivenSettings() : framework.defaultsFor(appender());
        String pattern = layout.getPattern();
        if (pattern == null || pattern.equals(KnownPatterns.BUILT_IN)) {
            pattern = Objects.requireNonNullElse(defaults.pattern(), KnownPatterns.BUILT_IN);
        }
        settings = Settings.parse(
                given.over(defaults), wrapped == null && pattern.equals(KnownPatterns.BUILT_IN), warnings);
        String boots = KnownPatterns.bootWithRoles(pattern);
        hasKnownPattern = boots != null || pattern.equals(KnownPatterns.BUILT_IN);
        List<Word> words = wrapped != null ? List.of() : read(boots != null ? boots : pattern, dialect);
        format = wrapped != null ? new LayoutFormat(wrapped) : new PatternFormat(words);
        checkRoles(words);
    }

    @Nullable
    Object appender() {
        Object parent = placement.parent;
        return parent instanceof Appender ? parent : Destinations.appenderOf(layout, layout.getContext());
    }

    private List<Word> read(String pattern, PatternDialect dialect) {
        // The pattern is not quoted, since a mask in it may spell a secret.
        return new PatternReader(
                        dialect, settings.theme().formattedRoles(), warnings.leadingWith("Setting \"pattern\": "))
                .read(pattern);
    }

    private void checkRoles(List<Word> words) {
        Theme theme = settings.theme().in(placement.medium == Medium.HTML ? "html" : "ansi");
        List<String> dyes = new ArrayList<>();
        checkColorWords(words, theme, dyes);
        settings.highlighting().checkRules(theme, warnings);
        for (Highlighting.Custom custom : settings.highlighting().custom()) {
            if (custom.ruleDye() == null) {
                // A highlighter may name any role.
                return;
            }
            dyes.add(custom.ruleDye());
        }
        settings.theme().checkUnusedStyles(dyes, warnings);
    }

    private void checkColorWords(List<Word> words, Theme theme, List<String> dyes) {
        for (Word word : words) {
            try {
                if (word.kind() == WordKind.DYE || word.kind() == WordKind.COLOR) {
                    dyes.addAll(word.options());
                    ColorWords.dyeOf(word, Level.INFO, theme);
                }
            } catch (IllegalArgumentException e) {
                warnings.about("pattern", "%" + word.name() + "(...){" + String.join(",", word.options()) + "}")
                        .accept(e.getMessage());
            }
            checkColorWords(word.children(), theme, dyes);
        }
    }

    public Settings settings() {
        return settings;
    }

    /** Returns the theme that the settings choose, as an output format sees it. */
    public Theme themeIn(String outputFormat) {
        return settings.theme().in(outputFormat);
    }

    /** Called as the appender starts, which is the first moment at which its target is certain. */
    public void appenderStarts() {
        if (placement.parent instanceof Appender) {
            bound();
        } else {
            startedByConsole = Destinations.isConsoleStarting(placement.strippingEncoder);
        }
    }

    public byte[] toBytes(ILoggingEvent event) {
        try {
            return bound().toBytes(event);
        } catch (Throwable failure) {
            return lastResort(failure)
                    .getBytes(Objects.requireNonNullElse(placement.charset, Charset.defaultCharset()));
        }
    }

    public String toText(ILoggingEvent event) {
        try {
            return bound().toText(event);
        } catch (Throwable failure) {
            return lastResort(failure);
        }
    }

    // Each field guards itself, so this is the JVM running out of heap or stack.
    private String lastResort(Throwable failure) {
        failures.report("Writing an event", failure);
        return "[Logdye could not write an event: " + failure.getClass().getName() + "]" + System.lineSeparator();
    }

    private Bound bound() {
        Bound bound = current;
        return bound != null && (!bound.isConsole() || bound.wish() == wish()) ? bound : bind();
    }

    private ConsoleWish wish() {
        return TestCapture.isActive()
                ? ConsoleWish.CAPTURED
                : framework == null ? ConsoleWish.NONE : framework.consoleWish();
    }

    // No lock: a status listener may log, on this thread or another. Threads that race bind alike, and one reports.
    private Bound bind() {
        ConsoleWish wish = wish();
        Bound bound = byWish.get(wish);
        OutputChoice made = null;
        if (bound == null) {
            made = new OutputChoice(this, wish);
            bound = new Bound(wish, made.isConsole(), made.writer(), made.charsets);
            made = byWish.putIfAbsent(wish, bound) == null ? made : null;
        }
        current = bound;
        if (made != null) {
            made.report();
        }
        return bound;
    }
}
