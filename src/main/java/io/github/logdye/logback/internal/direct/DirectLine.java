package io.github.logdye.logback.internal.direct;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.field.StencilledTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole event, printed field by field. A field that has a {@link Shortcut} tries that first. Any other goes on the canvas
 * as usual, which is printed before the next shortcut. The bytes are those of one {@link Sequence} of the same fields.
 */
public final class DirectLine implements Field {
    /**
     * One field.
     *
     * @param standsApart whether no style runs into or out of it, so that the canvas can be printed on either side
     */
    private record Step(Field field, @Nullable Shortcut shortcut, boolean standsApart) {}

    private final Step[] steps;

    public DirectLine(List<Field> fields) {
        steps = new Step[fields.size()];
        for (int i = 0; i < steps.length; i++) {
            steps[i] = stepOf(fields.get(i));
        }
    }

    private static Step stepOf(Field field) {
        Field guarded = new Sequence(List.of(field));
        if (field instanceof StencilledTime time) {
            return new Step(guarded, new TimeShortcut(time), true);
        }
        if (field instanceof CachedField cached) {
            return new Step(guarded, new KeptShortcut(cached), true);
        }
        return new Step(guarded, null, false);
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        boolean pending = false;
        for (Step step : steps) {
            if (pending && step.standsApart) {
                text.printSoFar();
                pending = false;
            }
            if (pending || step.shortcut == null || !tookShortcut(step.shortcut, event, text)) {
                pending = writeField(step, event, text);
            }
        }
    }

    private static boolean tookShortcut(Shortcut shortcut, ILoggingEvent event, EventText text) {
        text.printer().mark();
        try {
            if (shortcut.print(event, text)) {
                return true;
            }
        } catch (Throwable failure) {
            // A custom event may throw from any getter. The field meets the same failure, and reports it.
        }
        text.printer().backToMark();
        text.truncate(0, 0);
        return false;
    }

    /** Returns whether the canvas is left with text to print. */
    private static boolean writeField(Step step, ILoggingEvent event, EventText text) {
        step.field.write(event, text);
        if (step.standsApart) {
            text.printSoFar();
        }
        return text.canvas().length() > 0;
    }
}
