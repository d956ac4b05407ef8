package io.github.logdye.logback.internal.output;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.LayoutWrappingEncoder;
import ch.qos.logback.core.status.Status;
import io.github.logdye.internal.terminal.Destination;
import org.jspecify.annotations.Nullable;

/** Finds where a layout's text goes. Only XML tells an encoder its appender, and nothing tells a layout. */
public final class Destinations {
    private Destinations() {}

    public static Destination of(@Nullable Object appender) {
        if (!(appender instanceof ConsoleAppender<?> console)) {
            return Destination.OTHER;
        }
        return "System.err".equals(console.getTarget()) ? Destination.STDERR : Destination.STDOUT;
    }

    /** Searches the context for the appender whose encoder runs a layout. */
    static @Nullable Object appenderOf(Object layout, Context context) {
        if (context instanceof LoggerContext loggers) {
            for (Object appender : AppenderWalk.of(loggers)) {
                if (runs(layout, appender)) {
                    return appender;
                }
            }
        }
        // One that no logger leads to, as while a SiftingAppender starts it, may have made itself known by a status.
        for (Status status : context.getStatusManager().getCopyOfStatusList()) {
            if (runs(layout, status.getOrigin())) {
                return status.getOrigin();
            }
        }
        return null;
    }

    private static boolean runs(Object layout, @Nullable Object candidate) {
        return candidate instanceof OutputStreamAppender<?> appender
                && appender.getEncoder() instanceof LayoutWrappingEncoder<?> encoder
                && encoder.getLayout() == layout;
    }

    /**
     * Tells whether a console appender is starting on this thread: the last clue, though not to its target.
     *
     * @param stripping the encoder behind which no colour reaches the console
     */
    static boolean isConsoleStarting(Class<?> stripping) {
        StackWalker stack = StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);
        return stack.walk(frames -> frames.takeWhile(frame -> frame.getDeclaringClass() != stripping)
                .anyMatch(frame -> frame.getDeclaringClass() == ConsoleAppender.class
                        && frame.getMethodName().equals("start")));
    }
}
