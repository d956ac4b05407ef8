package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.text.StyledText;

/** Text that the pattern or the level fixes. */
record FixedField(StyledText text) implements Field {
    @Override
    public StyledText of(ILoggingEvent event) {
        return text;
    }
}
