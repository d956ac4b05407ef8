package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.internal.print.Printed;
import io.github.logdye.internal.print.Stencil;
import io.github.logdye.internal.theme.StyledTexts;
import io.github.logdye.logback.internal.compose.EventText;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Fields that depend on the time alone. Logback's own converter prints the day at 00:00:00.000 and at 12:34:56.789, and
 * the digits that differ become blanks. No date pattern is read: the stencil must also give the day's last millisecond.
 * Where it does not, as with a 12-hour clock, the same is tried for the hour.
 */
public final class StencilledTime implements Field {
    private static final int HOUR = 3_600_000;
    private static final int DAY = 24 * HOUR;

    /** About 7,000 years from 1970, which keeps the arithmetic from overflowing. */
    private static final long FARTHEST = 220_000_000_000_000L;

    private static final Period NO_PERIOD = new Period(0, 0, null);

    /** The times from {@code start} up to {@code end}, and the stencil that shows them, if any does. */
    public record Period(long start, long end, @Nullable Stencil stencil) {
        public boolean holds(long time) {
            return time >= start && time < end;
        }
    }

    private final Field content;
    private final ZoneRules zone;

    /** Immutable, so a thread that reads a stale one only does some work again. */
    private Period period = NO_PERIOD;

    StencilledTime(Field content) {
        this.content = content;
        zone = Objects.requireNonNullElse(content.zone(), ZoneId.systemDefault())
                .getRules();
    }

    @Override
    public void write(ILoggingEvent event, EventText text) {
        long time = event.getTimeStamp();
        Period current = text.isRaw() ? NO_PERIOD : periodOf(time, text);
        if (current.stencil != null) {
            text.add(current.stencil.filledWith((int) (time - current.start)));
        } else {
            text.markup(Printed.EDGE);
            content.write(event, text);
            text.markup(Printed.EDGE);
        }
    }

    public Period lastPeriod() {
        return period;
    }

    /** Leaves the event's text as it was. */
    public Period periodOf(long time, EventText text) {
        Period current = period;
        return current.holds(time) ? current : newPeriod(time, text);
    }

    private Period newPeriod(long time, EventText text) {
        if (time < -FARTHEST || time > FARTHEST) {
            return NO_PERIOD;
        }
        Period day = cut(time, DAY, text);
        Period found = day.stencil != null ? day : cut(time, HOUR, text);
        period = found;
        return found;
    }

    private Period cut(long time, int length, EventText text) {
        long local = time + 1000L * zone.getOffset(Instant.ofEpochMilli(time)).getTotalSeconds();
        long start = time - Math.floorMod(local, length);
        long end = start + length;
        ZoneOffsetTransition shift = zone.nextTransition(Instant.ofEpochMilli(start));
        Stencil stencil = shift != null && shift.toEpochSecond() * 1000 < end
                ? null
                : Stencil.of(printedAt(start, text), printedAt(start + Stencil.PROBE % length, text));
        boolean holds = stencil != null && stencil.gives(printedAt(end - 1, text), length - 1);
        return new Period(start, end, holds ? stencil : null);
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
