package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.status.InfoStatus;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.logback.internal.settings.SharedSettings;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Checks what comes after an encoder that we have installed. Our colour codes could keep a later mask from matching, so
 * they are allowed only while all of it is known to pass text through. Code may change that at any time, so the encoder
 * asks for each event. Thread-safe.
 */
final class Downstream {
    private final OutputStreamAppender<ILoggingEvent> appender;
    private final Encoder<ILoggingEvent> encoder;
    private final boolean knownAppender;
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    /** The appenders that have asked the encoder for its header, and not yet for its footer. */
    private final AtomicInteger openAppenders = new AtomicInteger(1);

    private volatile boolean optedIn;

    /** The streams that passed for the last event. */
    private volatile @Nullable OutputStream knownStream;

    private volatile @Nullable PrintStream knownStandardStream;

    /** Takes an appender that has started. */
    Downstream(OutputStreamAppender<ILoggingEvent> appender, Encoder<ILoggingEvent> encoder) {
        this.appender = appender;
        this.encoder = encoder;
        // Our service does this at the first logger, but not on the module path.
        PassThrough.noteStandardStreams();
        knownAppender = PassThrough.isKnown(appender);
    }

    /** Whoever demands colour with our own setting has opted in. */
    void setOptedIn(boolean demandsColor) {
        optedIn = demandsColor;
    }

    void noteHeader() {
        openAppenders.incrementAndGet();
    }

    void noteFooter() {
        openAppenders.decrementAndGet();
    }

    /** Tells whether the encoder may write our text now, and not Logback's. A status gives each reason against, once. */
    boolean allowsStyles() {
        // Once it has stopped, the caller may be an appender that has started with another encoder, and then got ours.
        return optedIn || (isOnlyCaller() && appender.isStarted() && allowsAppender() && allowsStreams());
    }

    @SuppressWarnings("ReferenceEquality") // It is that very encoder, or it is not.
    boolean isOnlyCaller() {
        return (appender.getEncoder() == encoder && openAppenders.get() <= (appender.isStarted() ? 1 : 0))
                || refuse("other code has taken its encoder or layout, and may mask the text");
    }

    /** Tests the one thing that cannot change: the appender's class. */
    boolean allowsAppender() {
        return knownAppender
                || optedIn
                || refuse("its class, " + appender.getClass().getName() + ", may mask the text");
    }

    @SuppressWarnings("ReferenceEquality") // These are the very streams that have passed, or they are not.
    private boolean allowsStreams() {
        // A file has no stream while it rolls over.
        OutputStream stream = appender.getOutputStream();
        if (stream != knownStream && stream != null) {
            if (!PassThrough.isKnown(stream)) {
                return refuse("its stream, a " + stream.getClass().getName() + ", may mask the text");
            }
            knownStream = stream;
        }
        if (!(appender instanceof ConsoleAppender<?> console)) {
            return true;
        }
        // A console's own stream writes to whatever System.out or System.err is at that moment.
        PrintStream standard = "System.err".equals(console.getTarget()) ? System.err : System.out;
        if (standard != knownStandardStream && standard != null) {
            if (!PassThrough.isKnown(standard)) {
                return refuse(console.getTarget() + " has been replaced by a "
                        + standard.getClass().getName() + ", which may mask the text");
            }
            knownStandardStream = standard;
        }
        return true;
    }

    private boolean refuse(String reason) {
        if (reported.add(reason)) {
            String message = "The appender \"" + appender.getName() + "\" keeps Logback's text, since " + reason
                    + ". To opt in to Logdye's, "
                    + (appender instanceof ConsoleAppender ? "set logdye.color to always (or LOGDYE_COLOR), or " : "")
                    + "name DyeEncoder there. A mask that runs after Logdye will then see colour codes.";
            Failures.tell(appender, new InfoStatus(message, "Logdye"));
            if (SharedSettings.of(appender.getContext()).isDebugging()) {
                System.err.println("Logdye: " + message);
            }
        }
        return false;
    }
}
