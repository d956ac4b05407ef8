package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.pattern.PatternLayoutBase;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** The text that an encoder of any class writes, as a layout. */
final class EncoderText extends LayoutBase<ILoggingEvent> {
    private final Encoder<ILoggingEvent> encoder;

    EncoderText(Encoder<ILoggingEvent> encoder) {
        this.encoder = encoder;
    }

    Charset charset() {
        return encoder instanceof LayoutWrappingEncoder<?> wrapping
                ? Objects.requireNonNullElse(wrapping.getCharset(), Charset.defaultCharset())
                : StandardCharsets.UTF_8;
    }

    @Override
    public String doLayout(ILoggingEvent event) {
        byte[] bytes = encoder.encode(event);
        return bytes == null ? "" : new String(bytes, charset());
    }

    /** Tells whether it is written for a program: JSON, XML, HTML or a binary format. */
    boolean isStructured(LoggerContext loggers) {
        if (encoder instanceof LayoutWrappingEncoder<?> wrapping && wrapping.getLayout() != null) {
            String type = wrapping.getLayout().getContentType();
            if (type != null && !type.startsWith("text/plain")) {
                return true;
            }
            if (wrapping.getLayout() instanceof PatternLayoutBase<?> layout && layout.getPattern() != null) {
                return isStructured(layout.getPattern());
            }
        }
        // Most JSON encoders do not declare their type, so only their text tells. It is written nowhere.
        Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
        LoggingEvent sample = new LoggingEvent(Logger.FQCN, root, Level.INFO, "sample", null, null);
        sample.setMDCPropertyMap(Map.of());
        try {
            return isStructured(doLayout(sample));
        } catch (RuntimeException needsARealEvent) {
            return true;
        }
    }

    private static boolean isStructured(String sample) {
        String text = sample.strip();
        boolean json = text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"");
        boolean markup = text.startsWith("<") && (text.contains("</") || text.contains("/>"));
        boolean binary = sample.indexOf('\0') >= 0 || sample.indexOf('\uFFFD') >= 0;
        return json || markup || binary;
    }
}
