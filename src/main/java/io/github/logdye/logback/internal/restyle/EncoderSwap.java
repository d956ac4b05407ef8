package io.github.logdye.logback.internal.restyle;

import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import io.github.logdye.logback.internal.pattern.StockPatternLayout;
import java.nio.charset.Charset;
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
                        && layout.getPattern() != null
                        && !layout.getPattern().isBlank()
                ? layout
                : null;
    }

    static boolean isStock(Encoder<ILoggingEvent> encoder) {
        return encoder.getClass() == PatternLayoutEncoder.class;
    }

    /** Takes an appender, the result of {@link #stockLayoutOf} for it, and a new {@code DyeEncoder}. */
    static void swap(
            OutputStreamAppender<ILoggingEvent> appender, PatternLayout stockLayout, PatternLayoutEncoder ours) {
        ours.setLayout(stockLayout);
        replace(appender, ours);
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
        replace(appender, ours);
    }

    private static void replace(OutputStreamAppender<ILoggingEvent> appender, PatternLayoutEncoder ours) {
        start(ours, appender, ((PatternLayoutEncoder) appender.getEncoder()).getCharset());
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
            // An appender asks for this as it starts. It makes the encoder choose its colours, and report mistakes now.
            ours.headerBytes();
        }
    }
}
