package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.DynamicConverter;
import ch.qos.logback.core.pattern.IdentityCompositeConverter;
import java.util.Locale;

/**
 * Holds the place of a word that was to show the stack trace, but whose class is missing. Its type keeps Logback from
 * adding a trace of its own, which would lack any mask.
 */
final class MissingWord extends ThrowableHandlingConverter {
    private MissingWord() {}

    /** Returns a converter, never to be run, for any word whose class is missing. Only its name tells what it was for. */
    static DynamicConverter<ILoggingEvent> of(String name, boolean composite) {
        String lower = name.toLowerCase(Locale.ROOT);
        boolean namesTrace = name.equals("ex")
                || name.endsWith("Ex")
                || lower.contains("exception")
                || lower.contains("throwable")
                || lower.contains("stack");
        return namesTrace && !composite ? new MissingWord() : new IdentityCompositeConverter<>();
    }

    @Override
    public String convert(ILoggingEvent event) {
        return "";
    }
}
