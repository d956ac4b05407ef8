package io.github.logdye.logback.internal.settings;

import ch.qos.logback.core.Appender;
import ch.qos.logback.core.encoder.Encoder;
import io.github.logdye.internal.terminal.ColorMode;

/** A framework that sets Logback up and has settings of its own for Logdye, as Spring Boot does. */
public interface Framework {
    /** Tells whether Logdye is to restyle what the framework has set up. */
    boolean isEnabled();

    boolean isDebugging();

    /** Called each time that a reset has emptied the logger context, before the next set-up. */
    default void afterReset() {}

    /** Reads the settings for consoles. Their masks reach every output. */
    GivenSettings readConsoleSettings();

    /** Tells whether the framework made an appender, and not the application. */
    boolean made(Appender<?> appender);

    /** Tells whether an encoder is the framework's own, and set up to write every value as it is. */
    default boolean hidesNothing(Encoder<?> encoder) {
        return false;
    }

    /** Returns {@code ALWAYS}, {@code NEVER} or {@code AUTO}. It is asked for each event, so it must be cheap. */
    ColorMode colorSwitch();
}
