package io.github.logdye.logback.internal.install;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.encoder.Encoder;

/** Marks an encoder that adds our styles to somebody else's console, which therefore needs no more. */
public interface Restyled {
    /** Returns an encoder with the same text and no styles. */
    Encoder<ILoggingEvent> unstyled();
}
