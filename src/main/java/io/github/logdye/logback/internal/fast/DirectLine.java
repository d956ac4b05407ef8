package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.print.Stencil;
import io.github.logdye.internal.text.LoggedText.Newlines;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.logback.internal.field.CachedField;
import io.github.logdye.logback.internal.field.Field;
import io.github.logdye.logback.internal.field.Sequence;
import io.github.logdye.logback.internal.field.StencilledTime;
import io.github.logdye.logback.internal.trace.TraceField;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole event, printed field by field. The time and the names that are kept go straight to the printer, and so does a
 * field whose {@link Shortcut} takes the event. Any other goes on the canvas as usual, which is printed before the next
 * time or name. The bytes are those of the {@link Sequence} that it is made from.
 */
public final class DirectLine implements Field {
    private final Sequence whole;

    /** Without the stack traces, which most events lack. */
    private final Step[] steps;

    private final @Nullable ExactLine exact;

    public DirectLine(Sequence whole, Newlines newlines) {
        this.whole = whole;
        List<Step> found = new ArrayList<>();
        for (Field field : whole.fields()) {
            if (!(field instanceof TraceField)) {
                found.add(Step.of(field));
            }
        }
        steps = found.toArray(new Step[0]);
        exact = ExactLine.of(steps, newlines == Newlines.KEEP);
    }

    /** Returns the event's UTF-8 if it is so simple that it needs no buffer, or else null. */
    public byte @Nullable [] exactBytes(ILoggingEvent event) {
        try {
            return exact == null || event.getThrowableProxy() != null ? null : exact.bytesOf(event);
        } catch (Throwable reportedByTheField) {
            return null;
        }
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        if (mayHaveTrace(event)) {
            whole.write(event, text);
            return;
        }
        boolean pending = false;
        for (Step step : steps) {
            if (pending && step.standsApart()) {
                text.printSoFar();
                pending = false;
            }
            if (pending) {
                step.field().write(event, text);
            } else if (!printed(step, event, text)) {
                pending = writeField(step, event, text);
            }
        }
    }

    // A custom event may throw from any getter. Here and below, the field then meets the same failure, and reports it.
    private static boolean mayHaveTrace(ILoggingEvent event) {
        try {
            return event.getThrowableProxy() != null;
        } catch (Throwable failure) {
            return true;
        }
    }

    private static boolean printed(Step step, ILoggingEvent event, EventText text) {
        try {
            CachedField name = step.name();
            StencilledTime time = step.time();
            Shortcut shortcut = step.shortcut();
            if (name != null) {
                Printed kept = name.keptFor(event);
                if (kept != null) {
                    text.printer().print(kept);
                }
                return kept != null;
            }
            if (time != null) {
                return printedTime(time, event.getTimeStamp(), text);
            }
            return shortcut != null && shortcut.print(event, text);
        } catch (Throwable failure) {
            return false;
        }
    }

    private static boolean printedTime(StencilledTime field, long time, EventText text) {
        StencilledTime.Period period = field.periodOf(time, text);
        Stencil stencil = period.stencil();
        if (stencil != null) {
            text.printer().print(stencil, (int) (time - period.start()));
        }
        return stencil != null;
    }

    /** Returns whether the canvas is left with text to print. */
    private static boolean writeField(Step step, ILoggingEvent event, EventText text) {
        // A shortcut may have used it as scratch.
        text.truncate(0, 0);
        step.field().write(event, text);
        if (step.standsApart()) {
            text.printSoFar();
        }
        return text.canvas().length() > 0;
    }
}
