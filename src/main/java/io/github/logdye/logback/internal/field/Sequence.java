package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.style.Style;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fields one after another. A custom event may throw from any getter, which costs only the field that called it. */
public final class Sequence implements Field {
    private final Field[] fields;

    public Sequence(List<Field> fields) {
        this.fields = fields.toArray(new Field[0]);
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        int depth = text.depth();
        for (Field field : fields) {
            int length = text.canvas().length();
            int ranges = text.canvas().ranges().size();
            try {
                field.write(event, text);
            } catch (Throwable failure) {
                text.rollBack(length, ranges, depth);
                text.literal("[failed]", Style.NONE);
                text.fail("Reading the event", failure);
            }
        }
    }

    @Override
    public Dependency dependency() {
        Dependency dependency = Dependency.NOTHING;
        for (Field field : fields) {
            dependency = dependency.and(field.dependency());
        }
        return dependency;
    }

    @Override
    public @Nullable ZoneId zone() {
        for (Field field : fields) {
            ZoneId zone = field.zone();
            if (zone != null) {
                return zone;
            }
        }
        return null;
    }

    public List<Field> fields() {
        return List.of(fields);
    }
}
