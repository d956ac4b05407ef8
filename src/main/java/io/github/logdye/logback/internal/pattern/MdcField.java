package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.text.StyledText;
import java.util.Map;
import java.util.Objects;

/** {@code %mdc} with no key. */
record MdcField(PairWriter pairs) implements Field {
    @Override
    public StyledText of(ILoggingEvent event) {
        Map<String, String> mdc = Objects.requireNonNullElse(event.getMDCPropertyMap(), Map.of());
        Canvas canvas = new Canvas();
        for (Map.Entry<String, String> entry : mdc.entrySet()) {
            pairs.append(canvas, entry.getKey(), entry.getValue());
        }
        return canvas.toText();
    }
}
