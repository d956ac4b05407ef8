package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import ch.qos.logback.core.spi.ContextAwareBase;
import ch.qos.logback.core.status.InfoStatus;
import io.github.logdye.internal.terminal.ColorDetector;
import io.github.logdye.internal.terminal.ColorMode;
import io.github.logdye.logback.internal.settings.Framework;
import io.github.logdye.logback.internal.settings.Setting;
import io.github.logdye.logback.internal.status.Failures;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Stands between an appender and an encoder that we put on it unasked, as that encoder's parent. Our colour codes could
 * keep a later mask from matching, so it allows them only while all that comes after the encoder is known. Code may
 * change that at any time, so the encoder asks for each event. Thread-safe.
 */
public final class Takeover extends ContextAwareBase {
    private final OutputStreamAppender<ILoggingEvent> appender;
    private final boolean masksOnly;
    private final boolean knownAppender;
    private final Set<String> reported = ConcurrentHashMap.newKeySet();

    /** The appenders that have asked the encoder for its header, and not yet for its footer. */
    private final AtomicInteger openAppenders = new AtomicInteger(1);

    private volatile boolean optedIn;

    /** The streams that passed for the last event. */
    private volatile @Nullable OutputStream knownStream;

    private volatile @Nullable PrintStream knownStandardStream;

    private Takeover(OutputStreamAppender<ILoggingEvent> appender, boolean masksOnly) {
        this.appender = appender;
        this.masksOnly = masksOnly;
        // Our service does this at the first logger, but not on the module path.
        Downstream.noteStandardStreams();
        knownAppender = Downstream.isKnown(appender);
        setContext(appender.getContext());
        String color = appender.getContext().getObject(Framework.KEY) instanceof Framework framework
                ? framework.defaultsFor(appender).text(Setting.COLOR)
                : null;
        noteColorSetting(color == null ? null : ColorMode.parse(color));
    }

    /** Takes an appender that has started. */
    public static Takeover of(OutputStreamAppender<ILoggingEvent> appender) {
        return new Takeover(appender, false);
    }

    /** For an appender that is to gain a theme's masks, and nothing else. */
    static Takeover forMasks(OutputStreamAppender<ILoggingEvent> appender) {
        return new Takeover(appender, true);
    }

    public OutputStreamAppender<ILoggingEvent> appender() {
        return appender;
    }

    /** Whoever demands colour with our own setting has opted in. */
    public void noteColorSetting(@Nullable ColorMode setting) {
        optedIn = appender instanceof ConsoleAppender
                && ColorDetector.isDemanded(setting == null ? ColorMode.AUTO : setting);
    }

    public void noteHeader() {
        openAppenders.incrementAndGet();
    }

    public void noteFooter() {
        openAppenders.decrementAndGet();
    }

    /** Tells whether the encoder may write our text now, and not Logback's. A status gives each reason against, once. */
    @SuppressWarnings("ReferenceEquality") // It is that very encoder, or it is not.
    public boolean allowsStyles(Encoder<ILoggingEvent> encoder) {
        if (masksOnly || optedIn) {
            return !masksOnly;
        }
        if (appender.getEncoder() != encoder || openAppenders.get() > (appender.isStarted() ? 1 : 0)) {
            return refuse("other code has taken its encoder, and may mask the text");
        }
        // Once it has stopped, the caller may be an appender that has started with another encoder, and then got ours.
        return appender.isStarted() && allowsAppender() && allowsStreams();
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
            if (!Downstream.isKnown(stream)) {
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
            if (!Downstream.isKnown(standard)) {
                return refuse(console.getTarget() + " has been replaced by a "
                        + standard.getClass().getName() + ", which may mask the text");
            }
            knownStandardStream = standard;
        }
        return true;
    }

    /** Reports that the encoder's layout was called by other code, which no setting overrules. */
    public void noteLayoutCaller() {
        report("other code has taken its layout, and may mask the text", "name DyeLayout or DyeEncoder there");
    }

    private boolean refuse(String reason) {
        report(
                reason,
                appender instanceof ConsoleAppender
                        ? "set logdye.color to always (or LOGDYE_COLOR), or name DyeEncoder there"
                        : "name DyeEncoder there");
        return false;
    }

    private void report(String reason, String remedy) {
        if (reported.add(reason)) {
            Failures.tell(
                    this,
                    new InfoStatus(
                            "The appender \"" + appender.getName() + "\" keeps Logback's text, since " + reason
                                    + ". To opt in to Logdye's, " + remedy
                                    + ". A mask that runs after Logdye will then see colour codes.",
                            "Logdye"));
        }
    }
}
