package io.github.logdye.logback;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.pattern.PostCompileProcessor;
import io.github.logdye.Theme;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.text.LoggedText.EscapeMode;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.internal.theme.Decoration;
import io.github.logdye.internal.trace.StackTraces;
import io.github.logdye.logback.internal.pattern.PatternDialect;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.Settings;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The text of a layout that we installed unasked, for code that may mask it. It is Logback's own, but for what the user
 * has asked of us and would miss: a pattern, a theme's masks, or a setting that hides or escapes text. Thread-safe.
 */
final class LogbacksText {
    private final String pattern;
    private final PatternDialect dialect;
    private final Settings settings;
    private final Object appender;

    /** Made when first needed, which is seldom. Threads that race make layouts that are alike. */
    private volatile @Nullable Layout<ILoggingEvent> layout;

    /** With a wrapped layout, the text is that layout's. */
    LogbacksText(
            @Nullable Layout<ILoggingEvent> wrapped,
            String pattern,
            PatternDialect dialect,
            Settings settings,
            Object appender) {
        this.layout = wrapped;
        this.pattern = pattern;
        this.dialect = dialect;
        this.settings = settings;
        this.appender = appender;
    }

    String of(ILoggingEvent event) {
        Layout<ILoggingEvent> made = layout;
        if (made == null) {
            made = start();
            layout = made;
        }
        return made.doLayout(event);
    }

    @SuppressWarnings({"rawtypes", "unchecked"}) // The map's values depend on the Logback version.
    private PatternLayout start() {
        String override = appender instanceof ConsoleAppender ? ColorDetector.themeOverride() : null;
        Theme formats = settings.theme().formatsIn("ansi", override);
        PatternLayout made = needsOurLayout(formats) ? ourLayout(formats) : new PatternLayout();
        made.setContext(dialect.context());
        made.setPattern(pattern);
        ((Map) made.getInstanceConverterMap()).putAll(dialect.converters());
        made.setPostCompileProcessor((PostCompileProcessor) dialect.processor());
        made.start();
        return made;
    }

    private boolean needsOurLayout(Theme formats) {
        return patternIsOurs()
                || settings.loggedText().newlines() != Newlines.KEEP
                || settings.loggedText().escapes() == EscapeMode.SHOW
                || settings.stackTraces() == StackTraces.COMPACT
                || formats.roles().stream()
                        .anyMatch(role -> Decoration.of(formats.dye(role)).format() != null);
    }

    // Logback would lose the lines of a pattern with a mistake, and would have %dye write codes.
    private boolean patternIsOurs() {
        return pattern.contains("dye(")
                || (dialect.context().getObject(Framework.KEY) instanceof Framework framework
                        && pattern.equals(framework.defaultsFor(appender).pattern()));
    }

    private DyeLayout ourLayout(Theme formats) {
        DyeLayout plain = new DyeLayout();
        plain.useTheme(formats);
        plain.setColor("never");
        plain.setFit("never");
        plain.setHighlight("none");
        plain.setNewlines(settings.loggedText().newlines().name());
        plain.setEscapes(settings.loggedText().escapes() == EscapeMode.SHOW ? "show" : "raw");
        plain.setStackTraces(settings.stackTraces().name());
        plain.setAppPackages(String.join(",", settings.appPackages()));
        return plain;
    }
}
