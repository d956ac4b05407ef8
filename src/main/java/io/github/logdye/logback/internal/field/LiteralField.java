package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.style.Style;

/** Text that the pattern or the level fixes. */
public record LiteralField(String literal, Style style) implements Field {
    @Override
    public void write(ILoggingEvent event, EventText text) {
        text.literal(literal, style);
    }

    @Override
    public Dependency dependency() {
        return Dependency.NOTHING;
    }
}
