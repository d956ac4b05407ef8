package io.github.logdye.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.styled.Canvas;
import io.github.logdye.logback.internal.settings.Failures;
import io.github.logdye.text.StyledText;
import java.util.List;

/** Fields one after another. A custom event may throw from any getter, which costs only the field that called it. */
record Sequence(List<Field> fields, Failures failures) implements Field {
    @Override
    public StyledText of(ILoggingEvent event) {
        if (fields.size() == 1) {
            return guarded(fields.get(0), event);
        }
        Canvas canvas = new Canvas();
        for (Field field : fields) {
            canvas.append(guarded(field, event));
        }
        return canvas.toText();
    }

    private StyledText guarded(Field field, ILoggingEvent event) {
        try {
            return field.of(event);
        } catch (MissingText forTheMask) {
            throw forTheMask;
        } catch (Throwable failure) {
            failures.report("Reading the event", failure);
            return StyledText.of("[failed]");
        }
    }
}
