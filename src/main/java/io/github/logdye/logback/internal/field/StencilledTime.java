package io.github.logdye.logback.internal.field;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.internal.StyledTexts;
import io.github.logdye.logback.internal.value.EventText;
import io.github.logdye.print.internal.Printed;
import io.github.logdye.print.internal.Stencil;
import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import org.jspecify.annotations.Nullable;

/**
 * Fields that depend on the time alone, printed ahead with blanks for its digits. Logback's own converter makes that
 * stencil: it prints the day at 00:00:00.000 and at 12:34:56.789, and each digit that differs shows by its value what it is.
 */
final class StencilledTime implements Field {
    private static final int MINUTE = 60_000;
    private static final int DAY = 24 * 60 * MINUTE;
    private static final int PROBE = ((12 * 60 + 34) * 60 + 56) * 1000 + 789;

    /** Pattern letters whose text is the same all day, given that the zone's offset is. */
    private static final String DAILY_LETTERS = "GuyDMLdgQqYwWEecFVvzOXxZ";

    /** The hour in any form, and the part of the day. */
    private static final String HOURLY_LETTERS = "HhKkamB";

    /** Years 1 to 9000 or so, which keeps the arithmetic from overflowing. */
    private static final long FARTHEST = 220_000_000_000_000L;

    /** The text for a period; null if its digits have no fixed places then. */
    private record Period(long start, long end, @Nullable Stencil stencil) {}

    private record Moment(long time, Printed printed) {}

    private final Field content;
    private final ZoneRules zone;
    private final int longestPeriod;
    // Both are immutable, so a thread that reads a stale one only does some work again.
    private Period period = new Period(0, 0, null);
    private @Nullable Moment last;

    StencilledTime(Field content, Dependency.OnTime time) {
        this.content = content;
        zone = time.zone.getRules();
        longestPeriod = longestPeriod(time.pattern);
    }

    /** Returns how long a stencil can last: a day, a minute, or, where digits do not have fixed places, 1 ms. */
    private static int longestPeriod(String pattern) {
        int period = DAY;
        boolean quoted = false;
        for (int i = 0, run; i < pattern.length(); i += run) {
            char letter = pattern.charAt(i);
            run = 1;
            quoted ^= letter == '\'';
            if (quoted || letter > 'z' || !Character.isLetter(letter)) {
                continue;
            }
            while (i + run < pattern.length() && pattern.charAt(i + run) == letter) {
                run++;
            }
            boolean fixedDigits = letter == 'S' || (run == 2 && "Hms".indexOf(letter) >= 0);
            if (!fixedDigits && DAILY_LETTERS.indexOf(letter) < 0) {
                period = Math.min(period, HOURLY_LETTERS.indexOf(letter) >= 0 ? MINUTE : 1);
            }
        }
        return period;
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
        if (longestPeriod == 1 || time < -FARTHEST / 4 || time > FARTHEST) {
            return null;
        }
        Period current = period;
        if (time < current.start || time >= current.end) {
            current = cut(time, text);
            period = current;
        }
        if (current.stencil == null) {
            return null;
        }
        Printed printed = current.stencil.filledWith(digitsOf((int) (time - current.start)));
        last = new Moment(time, printed);
        return printed;
    }

    /** Returns the nine digits of HHmmssSSS in four bits each, the first digit lowest. */
    private static long digitsOf(int millisOfDay) {
        int seconds = millisOfDay / 1000;
        int millis = millisOfDay - seconds * 1000;
        int minutes = seconds / 60;
        int hours = minutes / 60;
        int hundreds = millis / 100;
        return pair(hours)
                | (pair(minutes - hours * 60) << 8)
                | (pair(seconds - minutes * 60) << 16)
                | ((long) hundreds << 24)
                | (pair(millis - hundreds * 100) << 28);
    }

    private static long pair(int value) {
        int tens = value / 10;
        return tens | ((value - tens * 10) << 4);
    }

    private Period cut(long time, EventText text) {
        long local = time + 1000L * zone.getOffset(Instant.ofEpochMilli(time)).getTotalSeconds();
        for (int length = longestPeriod; ; length = MINUTE) {
            long start = time - Math.floorMod(local, length);
            ZoneOffsetTransition shift = zone.nextTransition(Instant.ofEpochMilli(start));
            Stencil stencil = shift != null && shift.toEpochSecond() * 1000 < start + length
                    ? null
                    : Stencil.of(printedAt(start, text), printedAt(start + PROBE % length, text));
            if (stencil != null || length == MINUTE) {
                return new Period(start, start + length, stencil);
            }
        }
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
