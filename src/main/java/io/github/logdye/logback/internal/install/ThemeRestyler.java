package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.logback.internal.pattern.KnownPatterns;
import io.github.logdye.logback.internal.pattern.StockPatternLayout;
import io.github.logdye.logback.internal.settings.ThemeMasks;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Brings a theme that code has given to an appender that somebody else has set up. Its masks and affixes need the
 * pattern's fields and not just the finished text, so the encoder is replaced wherever the pattern is all that it has.
 */
public final class ThemeRestyler {
    private ThemeRestyler() {}

    /**
     * Takes an appender whose encoder is not one of the public ones of ours.
     *
     * @param ours makes a {@code DyeEncoder}, which lies above this package
     */
    public static void restyle(
            OutputStreamAppender<ILoggingEvent> appender, LoggerContext context, Supplier<PatternLayoutEncoder> ours) {
        Encoder<ILoggingEvent> current = appender.getEncoder();
        if (!appender.isStarted() || current == null) {
            return;
        }
        try {
            Encoder<ILoggingEvent> encoder = current instanceof Restyled restyled ? restyled.unstyled() : current;
            PatternLayout layout = onlyPatternOf(encoder);
            if (layout == null) {
                styleItsText(appender, context, ours);
                return;
            }
            // The default console has the built-in pattern only for a person, who keeps its columns without colour.
            boolean wanted = appender instanceof ConsoleAppender<ILoggingEvent> console
                    && (ConsoleRestyler.wantsStyles(console, encoder, context)
                            || KnownPatterns.BUILT_IN.equals(layout.getPattern()));
            EncoderSwap.swap(appender, wanted, layout, ours);
        } catch (RuntimeException | LinkageError e) {
            appender.addWarn("The appender \"" + appender.getName() + "\" could not be given the theme.", e);
        }
    }

    private static @Nullable PatternLayout onlyPatternOf(Encoder<ILoggingEvent> encoder) {
        return (EncoderSwap.isStock(encoder) || encoder.getClass() == LayoutWrappingEncoder.class)
                        && ((LayoutWrappingEncoder<ILoggingEvent>) encoder).getLayout() instanceof PatternLayout layout
                        && StockPatternLayout.isStock(layout)
                        && EncoderSwap.hasPattern(layout)
                ? layout
                : null;
    }

    private static void styleItsText(
            OutputStreamAppender<ILoggingEvent> appender, LoggerContext context, Supplier<PatternLayoutEncoder> ours) {
        if (appender instanceof ConsoleAppender<ILoggingEvent> console) {
            ConsoleRestyler.restyle(console, context, ours);
        }
        if (ThemeMasks.areMeantFor(appender)) {
            appender.addInfo("The theme's masks do not reach the appender \"" + appender.getName()
                    + "\", whose encoder or layout makes its own text.");
        }
    }
}
