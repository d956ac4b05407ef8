package io.github.logdye.logback;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;
import java.util.function.Consumer;

/** Started encoders, ours and Logback's, that write UTF-8. */
public final class Encoders {
    private Encoders() {}

    public static DyeEncoder dye(LoggerContext context, String pattern, String color, Consumer<DyeEncoder> settings) {
        DyeEncoder encoder = new DyeEncoder();
        encoder.setContext(context);
        encoder.setPattern(pattern);
        encoder.setColor(color);
        encoder.setCharset(UTF_8);
        settings.accept(encoder);
        encoder.start();
        return encoder;
    }

    public static DyeEncoder dye(String pattern, String color) {
        return dye(Logs.newContext(), pattern, color, encoder -> {});
    }

    public static DyeHtmlEncoder html(LoggerContext context, String pattern, Consumer<DyeEncoder> settings) {
        DyeHtmlEncoder encoder = new DyeHtmlEncoder();
        encoder.setContext(context);
        encoder.setPattern(pattern);
        settings.accept(encoder);
        encoder.start();
        return encoder;
    }

    public static PatternLayoutEncoder stock(LoggerContext context, String pattern) {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setContext(context);
        encoder.setPattern(pattern);
        encoder.setCharset(UTF_8);
        encoder.start();
        return encoder;
    }

    public static String text(Encoder<ILoggingEvent> encoder, ILoggingEvent event) {
        return new String(encoder.encode(event), UTF_8);
    }
}
