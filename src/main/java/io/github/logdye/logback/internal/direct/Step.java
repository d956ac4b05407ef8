package io.github.logdye.logback.internal.direct;

import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.field.StencilledTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A field, guarded against a failure, and at most one quicker way to its bytes. Times and names are in every line, so
 * they are told apart here and cost no virtual call.
 */
record Step(
        Field field,
        @Nullable StencilledTime time,
        @Nullable CachedField name,
        @Nullable Shortcut shortcut) {
    static Step of(Field field) {
        Shortcut shortcut = MessageShortcut.of(field);
        shortcut = shortcut != null ? shortcut : ValueShortcut.of(field);
        return new Step(
                new Sequence(List.of(field)),
                field instanceof StencilledTime time ? time : null,
                field instanceof CachedField name ? name : null,
                shortcut != null ? shortcut : PairsShortcut.of(field));
    }

    /** Tells whether no style runs into or out of it, so that the canvas can be printed on either side. */
    boolean standsApart() {
        return time != null || name != null;
    }
}
