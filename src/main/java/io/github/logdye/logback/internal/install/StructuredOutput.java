package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.pattern.PatternLayoutBase;
import java.util.Map;

/** Recognises an encoder that writes for a program: JSON, XML, HTML or a binary format. */
final class StructuredOutput {
    private StructuredOutput() {}

    static boolean isWrittenBy(Encoder<ILoggingEvent> encoder, LoggerContext context) {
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
        try {
            return isStructured(OverlayEncoder.textOf(encoder, sampleEvent(context)));
        } catch (RuntimeException needsARealEvent) {
            return true;
        }
    }

    private static ILoggingEvent sampleEvent(LoggerContext context) {
        Logger root = context.getLogger(Logger.ROOT_LOGGER_NAME);
        LoggingEvent event = new LoggingEvent(Logger.FQCN, root, Level.INFO, "sample", null, null);
        event.setMDCPropertyMap(Map.of());
        return event;
    }

    private static boolean isStructured(String sample) {
        String text = sample.strip();
        boolean json = text.startsWith("{") && text.substring(1).stripLeading().startsWith("\"");
        boolean markup = text.startsWith("<") && (text.contains("</") || text.contains("/>"));
        boolean binary = sample.indexOf('\0') >= 0 || sample.indexOf('\uFFFD') >= 0;
        return json || markup || binary;
    }
}
