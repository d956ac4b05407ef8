package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.screen.TrafficSettings;
import io.github.logdye.internal.screen.TrafficSettings.ContextMode;
import org.jspecify.annotations.Nullable;

/**
 * What one fitted output may do beyond laying its pattern's text out.
 *
 * @param isWatched whether somebody is looking. If not, the output keeps just the pattern's fields, each event whole.
 * @param isDefault whether the pattern is our own or Spring Boot's
 * @param mayMask whether any of its words is not known to hide nothing
 * @param others null if the setting {@code context} has asked for values, whatever other outputs hide
 */
record ScreenRules(
        boolean isWatched,
        boolean isDefault,
        boolean mayMask,
        boolean foldsTraces,
        boolean showsSource,
        TrafficSettings traffic,
        @Nullable OtherOutputs others) {
    boolean addsMarkers() {
        return isWatched && isDefault && !mayMask;
    }

    /** Tells whether it may show key-values and MDC entries that the pattern lacks. */
    boolean addsFields() {
        return addsMarkers() && traffic.context() != ContextMode.NONE;
    }

    /** The same for one event, whose other outputs have a say. */
    boolean addsFieldsOf(ILoggingEvent event) {
        return addsFields() && (others == null || !others.mayHideValuesOf(event));
    }

    boolean showsTags() {
        return isWatched && traffic.context() != ContextMode.NONE;
    }

    /** The words that the user wrote stay in any case. */
    boolean dropsContext() {
        return isWatched && isDefault && traffic.context() == ContextMode.NONE;
    }

    boolean foldsRepeats() {
        return isWatched && traffic.foldsRepeats();
    }
}
