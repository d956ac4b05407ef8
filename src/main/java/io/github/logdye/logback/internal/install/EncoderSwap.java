package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import io.github.logdye.logback.internal.pattern.StockPatternLayout;
import io.github.logdye.logback.internal.settings.ThemeMasks;
import java.nio.charset.Charset;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Replaces Logback's own pattern encoder with ours, which keeps its pattern, its converters and its charset. */
public final class EncoderSwap {
    private EncoderSwap() {}

    /**
     * Returns the layout of an encoder that can be replaced, or null. A subclass may mask, and an empty pattern is how
     * applications silence a console, as those that speak a protocol on stdout must.
     */
    public static @Nullable PatternLayout stockLayoutOf(OutputStreamAppender<ILoggingEvent> appender) {
        return appender.getEncoder() instanceof PatternLayoutEncoder encoder
                        && isStock(encoder)
                        && encoder.getLayout() instanceof PatternLayout layout
                        && hasPattern(layout)
                ? layout
                : null;
    }

    static boolean isStock(Encoder<ILoggingEvent> encoder) {
        return encoder.getClass() == PatternLayoutEncoder.class;
    }

    static boolean hasPattern(PatternLayout layout) {
        return layout.getPattern() != null && !layout.getPattern().isBlank();
    }

    /**
     * Replaces the encoder for its styles, or else for a theme's masks alone, or else not at all.
     *
     * @param ours makes a {@code DyeEncoder}, which lies above this package
     */
    static void swap(
            OutputStreamAppender<ILoggingEvent> appender,
            boolean wantsStyles,
            PatternLayout stockLayout,
            Supplier<PatternLayoutEncoder> ours) {
        Takeover takeover = wantsStyles ? Takeover.of(appender) : null;
        if (takeover == null || !takeover.allowsAppender()) {
            if (!ThemeMasks.areMeantFor(appender)) {
                return;
            }
            takeover = Takeover.forMasks(appender);
        }
        if (!StockPatternLayout.copy(stockLayout, new PatternLayout()) && ThemeMasks.areMeantFor(appender)) {
            appender.addWarn("The theme's masks do not reach the appender \"" + appender.getName()
                    + "\", since Logback's layout is closed to us on the module path: name DyeEncoder there.");
        }
        PatternLayoutEncoder encoder = ours.get();
        encoder.setLayout(stockLayout);
        replace(takeover, encoder);
    }

    /** Like {@link #swap}, for a layout that a framework has only just made, and whose pattern may have been set since. */
    public static void swapFresh(
            OutputStreamAppender<ILoggingEvent> appender, PatternLayout stockLayout, PatternLayoutEncoder ours) {
        // On the module path a layout cannot be taken apart. It would be wrapped, and go on with its old pattern.
        if (StockPatternLayout.copy(stockLayout, new PatternLayout())) {
            ours.setLayout(stockLayout);
        } else {
            ours.setPattern(stockLayout.getPattern());
        }
        replace(Takeover.of(appender), ours);
    }

    private static void replace(Takeover takeover, PatternLayoutEncoder ours) {
        OutputStreamAppender<ILoggingEvent> appender = takeover.appender();
        ours.setParent(takeover);
        start(ours, appender, ((LayoutWrappingEncoder<?>) appender.getEncoder()).getCharset());
        appender.setEncoder(ours);
    }

    /** Starts an encoder for an appender, as Logback does for one in XML. */
    public static void start(
            PatternLayoutEncoder ours, OutputStreamAppender<ILoggingEvent> appender, @Nullable Charset charset) {
        ours.setContext(appender.getContext());
        ours.setParent(appender);
        if (charset != null) {
            ours.setCharset(charset);
        }
        ours.start();
        if (appender.isStarted()) {
            // An appender asks for this as it starts. It makes the layout choose its colours, and report mistakes now.
            ours.getLayout().getFileHeader();
        }
    }
}
