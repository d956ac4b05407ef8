package io.github.logdye.logback.internal.fast;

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
        Field guarded = new Sequence(List.of(field));
        if (field instanceof StencilledTime time) {
            return new Step(guarded, time, null, null);
        }
        if (field instanceof CachedField name) {
            return new Step(guarded, null, name, null);
        }
        return new Step(guarded, null, null, shortcutFor(field));
    }

    private static @Nullable Shortcut shortcutFor(Field field) {
        Shortcut found = ValueShortcut.of(field);
        found = found != null ? found : MessageShortcut.of(field);
        found = found != null ? found : PairsShortcut.of(field);
        found = found != null ? found : WidthShortcut.of(field);
        return found != null ? found : UnmatchedMaskShortcut.of(field);
    }

    /** Tells whether no style runs into or out of it, so that the canvas can be printed on either side. */
    boolean standsApart() {
        return time != null || name != null;
    }
}
