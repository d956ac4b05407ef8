package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.text.LoggedText;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.compose.Highlights;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * The text of a converter, Logback's or anyone's, taken as a logged value.
 *
 * @param multiline whether its line ends are layout, as in a stack trace, and not data
 * @param highlights null to leave it as it is
 */
public record ValueField(
        ConverterText converter,
        Dependency dependency,
        boolean multiline,
        @Nullable Highlights highlights) implements Field {
    @Override
    public void write(ILoggingEvent event, EventText text) {
        String value = converter.of(event, text);
        int start = text.canvas().length();
        int firstRange = text.canvas().ranges().size();
        text.canvas().append(value);
        if (multiline) {
            text.endLines(start, firstRange);
        } else {
            text.endValue(start, firstRange, LoggedText.INDENT);
        }
        if (highlights != null && !value.isEmpty()) {
            highlights.highlightFrom(start, firstRange, text);
        }
    }

    @Override
    public @Nullable ZoneId zone() {
        return converter.zone();
    }
}
