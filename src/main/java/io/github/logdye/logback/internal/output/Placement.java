package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Layout;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.status.Status;
import io.github.logdye.internal.terminal.Destination;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a layout's text goes. Only XML tells an encoder its appender, and nothing tells a layout. */
public final class Placement {
    /** What the text becomes. */
    public enum Medium {
        /** The strings that a layout returns. */
        STRINGS,
        /** The bytes of an encoder, for a terminal, a pipe or a file. */
        BYTES,
        /** The bytes of a web page. */
        HTML
    }

    private volatile @Nullable Appender<?> appender;

    @Nullable
    Charset charset;

    Medium medium = Medium.STRINGS;

    /** Takes the component that holds the encoder or layout. It may come after the layout has started. */
    public void setParent(Object parent) {
        appender = parent instanceof Appender<?> holder ? holder : null;
    }

    public void encodeAs(Medium medium, @Nullable Charset charset) {
        this.medium = medium;
        this.charset = charset;
    }

    public static Destination destinationOf(@Nullable Object appender) {
        if (!(appender instanceof ConsoleAppender<?> console)) {
            return Destination.OTHER;
        }
        return "System.err".equals(console.getTarget()) ? Destination.STDERR : Destination.STDOUT;
    }

    @Nullable
    Appender<?> givenAppender() {
        return appender;
    }

    /** Returns the appender that was given, or else searches the context for the one whose encoder runs a layout. */
    @Nullable
    Appender<?> appenderOf(Layout<ILoggingEvent> layout) {
        if (appender != null || !(layout.getContext() instanceof LoggerContext context)) {
            return appender;
        }
        List<Object> candidates = new ArrayList<>(AppenderWalk.of(context));
        // One that no logger leads to may have made itself known by a status.
        for (Status status : context.getStatusManager().getCopyOfStatusList()) {
            candidates.add(status.getOrigin());
        }
        for (Object candidate : candidates) {
            if (candidate instanceof OutputStreamAppender<?> found
                    && found.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                    && layout.equals(encoder.getLayout())) {
                return found;
            }
        }
        return null;
    }
}
