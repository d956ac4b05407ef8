package io.github.logdye.logback.internal.screen;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.BoundedCache;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.Dependency;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import java.util.List;

/** Gets the bare text of one column from its word, and keeps it where it depends on one name alone. Thread-safe. */
final class ColumnText {
    private static final int LONGEST_KEPT = 256;

    private final Field field;
    private final Dependency dependency;
    private final BoundedCache<String, String> byName = new BoundedCache<>(512);

    ColumnText(List<Field> fields) {
        dependency = new Sequence(fields).dependency();
        field = dependency == Dependency.TIME ? CachedField.whereverPossible(fields) : new Sequence(fields);
    }

    String of(ILoggingEvent event, EventText text) {
        boolean byOneName = dependency != Dependency.TIME && dependency != Dependency.EVENT;
        String name = byOneName ? CachedField.nameIn(event, dependency) : null;
        if (name == null || name.length() > LONGEST_KEPT) {
            return field.textOf(event, text);
        }
        String kept = byName.get(name);
        if (kept == null) {
            kept = field.textOf(event, text);
            byName.put(name, kept);
        }
        return kept;
    }
}
