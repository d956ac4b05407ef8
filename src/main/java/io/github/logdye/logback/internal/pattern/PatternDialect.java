package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.pattern.EnsureExceptionHandling;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Context;
import ch.qos.logback.core.pattern.PostCompileProcessor;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a layout's pattern is read with.
 *
 * @param converters the layout's converter map, whose values' type depends on the Logback version
 */
public record PatternDialect(
        Context context,
        Map<String, ?> converters,
        @Nullable PostCompileProcessor<ILoggingEvent> processor) {
    /** Tells whether a user's processor may have given the converters other options than the pattern did. */
    public boolean mayChangeOptions() {
        return processor != null && processor.getClass() != EnsureExceptionHandling.class;
    }

    Set<String> names() {
        Set<String> names = new HashSet<>(converters.keySet());
        names.addAll(OwnWord.KINDS.keySet());
        return names;
    }
}
