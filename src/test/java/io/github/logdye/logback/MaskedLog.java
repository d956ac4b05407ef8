package io.github.logdye.logback;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.joran.spi.JoranException;
import ch.qos.logback.core.read.ListAppender;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Supplier;

/** A real logger context with a mask from real XML. Each output is added later, in code. */
final class MaskedLog {
    final LoggerContext context = Logs.newContext();
    final Logger log = context.getLogger("shop.Orders");

    static String filter(String content) {
        return "<turboFilter class='io.github.logdye.logback.MaskFilter'>" + content + "</turboFilter>";
    }

    static MaskedLog secrets() {
        return new MaskedLog().load(filter(""));
    }

    MaskedLog load(String xml) {
        JoranConfigurator joran = new JoranConfigurator();
        joran.setContext(context);
        try {
            joran.doConfigure(new ByteArrayInputStream(("<configuration>" + xml + "</configuration>").getBytes(UTF_8)));
        } catch (JoranException e) {
            throw new AssertionError(e);
        }
        return this;
    }

    <T extends Appender<ILoggingEvent>> T attach(T appender) {
        appender.setContext(context);
        appender.start();
        context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
        return appender;
    }

    List<ILoggingEvent> events() {
        return attach(new ListAppender<ILoggingEvent>()).list;
    }

    Supplier<String> output(String pattern) {
        PatternLayoutEncoder encoder = new PatternLayoutEncoder();
        encoder.setPattern(pattern);
        encoder.setCharset(UTF_8);
        return output(encoder);
    }

    /** Returns a way to take what has been written since the last look. */
    Supplier<String> output(Encoder<ILoggingEvent> encoder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
        encoder.setContext(context);
        encoder.start();
        appender.setContext(context);
        appender.setEncoder(encoder);
        appender.setOutputStream(bytes);
        attach(appender);
        return () -> {
            String text = bytes.toString(UTF_8).replace(System.lineSeparator(), "\n");
            bytes.reset();
            return text;
        };
    }
}
