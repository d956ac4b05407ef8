package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.Highlights;

/** {@code %msg}, or a subclass of its converter. */
public record MessageField(ConverterText converter, Highlights highlights) implements Field {
    @Override
    public void write(ILoggingEvent event, EventText text) {
        highlights.addMessage(converter.of(event, text), event, text);
    }
}
