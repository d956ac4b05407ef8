package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * Styles what another encoder writes. That encoder stays at work, and its layout stays within reach, so that a mask
 * which code adds to either later on still holds.
 */
final class OverlayEncoder extends LayoutWrappingEncoder<ILoggingEvent> implements Restyled {
    private final Encoder<ILoggingEvent> original;
    private final PatternLayoutEncoder styling;
    private final Takeover takeover;

    OverlayEncoder(Takeover takeover, PatternLayoutEncoder ours) {
        OutputStreamAppender<ILoggingEvent> console = takeover.appender();
        this.takeover = takeover;
        styling = ours;
        original = console.getEncoder();
        setContext(console.getContext());
        setCharset(charsetOf(original));
        styling.setLayout(new LayoutBase<>() {
            @Override
            public String doLayout(ILoggingEvent event) {
                return textOf(original, event);
            }
        });
        EncoderSwap.start(styling, console, getCharset());
        started = true;
    }

    static String textOf(Encoder<ILoggingEvent> encoder, ILoggingEvent event) {
        byte[] bytes = encoder.encode(event);
        return bytes == null ? "" : new String(bytes, charsetOf(encoder));
    }

    private static Charset charsetOf(Encoder<ILoggingEvent> encoder) {
        if (encoder instanceof LayoutWrappingEncoder<?> wrapping) {
            return wrapping.getCharset() == null ? Charset.defaultCharset() : wrapping.getCharset();
        }
        return StandardCharsets.UTF_8;
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        return takeover.allowsStyles(this) ? styling.encode(event) : original.encode(event);
    }

    @Override
    public Encoder<ILoggingEvent> unstyled() {
        return original;
    }

    @Override
    public @Nullable Layout<ILoggingEvent> getLayout() {
        return original instanceof LayoutWrappingEncoder<ILoggingEvent> wrapping ? wrapping.getLayout() : null;
    }

    @Override
    public void setLayout(Layout<ILoggingEvent> replacement) {
        if (!(original instanceof LayoutWrappingEncoder<ILoggingEvent> wrapping)) {
            throw new UnsupportedOperationException(original.getClass().getName() + " takes no layout");
        }
        wrapping.setLayout(replacement);
    }

    @Override
    public byte @Nullable [] headerBytes() {
        takeover.noteHeader();
        return original.headerBytes();
    }

    @Override
    public byte @Nullable [] footerBytes() {
        takeover.noteFooter();
        return original.footerBytes();
    }

    @Override
    public void start() {
        original.start();
        started = true;
    }

    @Override
    public void stop() {
        original.stop();
        started = false;
    }
}
