package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.PatternLayout;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.LayoutBase;
import ch.qos.logback.core.encoder.EncoderBase;
import io.github.logdye.logback.Events;
import io.github.logdye.logback.Logdye;
import java.nio.charset.StandardCharsets;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs once, calls {@code restyle()} as often as its argument says, and logs again. */
public final class RestylingApp {
    /** Masks in the layout. */
    public static final class MaskingLayout extends PatternLayout {
        @Override
        public String doLayout(ILoggingEvent event) {
            return super.doLayout(event).replace("hunter2", "***");
        }
    }

    /** Masks in the encoder. */
    public static final class MaskingEncoder extends PatternLayoutEncoder {
        @Override
        public byte[] encode(ILoggingEvent event) {
            return getLayout().doLayout(event).replace("hunter2", "***").getBytes(getCharset());
        }
    }

    /** Has no layout, and a footer. */
    public static final class BareEncoder extends EncoderBase<ILoggingEvent> {
        @Override
        public byte[] headerBytes() {
            return null;
        }

        @Override
        public byte[] encode(ILoggingEvent event) {
            return ("bare " + event.getLevel() + " dépôt\n").getBytes(StandardCharsets.UTF_8);
        }

        @Override
        public byte[] footerBytes() {
            return "the end\n".getBytes(StandardCharsets.UTF_8);
        }
    }

    /** Writes JSON, and like most such layouts does not say so. */
    public static final class RecordLayout extends LayoutBase<ILoggingEvent> {
        @Override
        public String doLayout(ILoggingEvent event) {
            return "{ \"level\": \"" + event.getLevel() + "\", \"count\": 3 }\n";
        }
    }

    private RestylingApp() {}

    public static void main(String[] args) {
        Logger log = LoggerFactory.getLogger("shop.Orders");
        log.warn("Opened");
        for (int i = 0; i < Integer.parseInt(args[0]); i++) {
            Logdye.restyle();
        }
        log.debug("Below the level");
        Throwable failure = Boolean.getBoolean("shop.fails")
                ? Events.thrownAt(new Error("no hunter2"), "shop.A.a", "org.h2.B.b", "org.h2.C.c")
                : null;
        log.error("Order {} paid with hunter2{}", 1042, System.getProperty("shop.suffix", ""), failure);
        ((LoggerContext) LoggerFactory.getILoggerFactory()).stop();
    }
}
