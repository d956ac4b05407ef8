package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.text.StyledText;

/** A part of a log line, compiled for one level. Shared by all threads. */
public interface Field {
    StyledText of(ILoggingEvent event);
}
