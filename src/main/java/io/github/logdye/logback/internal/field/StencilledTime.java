package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.internal.StyledTexts;
import io.github.logdye.logback.internal.compose.EventText;
import io.github.logdye.print.internal.bytes.Printed;
import io.github.logdye.print.internal.bytes.Stencil;
import org.jspecify.annotations.Nullable;

/**
 * Fields that depend on the time alone. Logback's own converter prints each minute at 00.000 and at 59.876 seconds, and
 * the digits that differ become blanks. No date pattern or zone is read: where anything else differs, there is no stencil.
 */
final class StencilledTime implements Field {
    private static final int MINUTE = 60_000;

    private record Minute(long start, @Nullable Stencil stencil) {}

    private record Moment(long time, Printed printed) {}

    private final Field content;

    // Both are immutable, so a thread that reads a stale one only does some work again.
    private @Nullable Minute minute;
    private @Nullable Moment last;

    StencilledTime(Field content) {
        this.content = content;
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        Printed printed = text.isRaw() ? null : filled(event.getTimeStamp(), text);
        if (printed != null) {
            text.add(printed);
        } else {
            content.write(event, text);
        }
    }

    private @Nullable Printed filled(long time, EventText text) {
        Moment moment = last;
        return moment != null && moment.time == time ? moment.printed : fill(time, text);
    }

    /** Returns null for a time that no stencil can show. */
    private @Nullable Printed fill(long time, EventText text) {
        int millis = Math.floorMod(time, MINUTE);
        long start = time - millis;
        Minute current = minute;
        if (current == null || current.start != start) {
            boolean overflows = start > Long.MAX_VALUE - MINUTE;
            current = new Minute(
                    start,
                    overflows ? null : Stencil.of(printedAt(start, text), printedAt(start + Stencil.PROBE, text)));
            minute = current;
        }
        if (current.stencil == null) {
            return null;
        }
        Printed printed = current.stencil.filledWith(millis);
        last = new Moment(time, printed);
        return printed;
    }

    private Printed printedAt(long time, EventText text) {
        LoggingEvent event = new LoggingEvent();
        event.setTimeStamp(time);
        int start = text.canvas().length();
        int firstRange = text.canvas().ranges().size();
        content.write(event, text);
        Printed printed = text.printer().printAhead(StyledTexts.of(text.canvas(), start, firstRange));
        text.truncate(start, firstRange);
        return printed;
    }
}
