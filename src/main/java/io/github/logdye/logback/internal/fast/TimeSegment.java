package io.github.logdye.logback.internal.fast;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import io.github.logdye.logback.internal.pattern.Field;
import io.github.logdye.logback.internal.pattern.Word;
import io.github.logdye.logback.internal.pattern.WordKind;
import io.github.logdye.print.Printer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Words that depend on the time alone. They are printed for the day at 00:00:00.000 and at 12:34:56.789, and the digits
 * that differ become blanks. No date pattern is read: the blanks must also give the day's last millisecond. Where they do
 * not, as with a 12-hour clock or a change to summer time, each event is printed by itself.
 */
final class TimeSegment implements FastLine.Segment {
    private static final int DAY = 86_400_000;

    /** 12:34:56.789, in which each digit tells its place. */
    private static final int PROBE = 45_296_789;

    /** About 7,000 years from 1970, which keeps the arithmetic from overflowing. */
    private static final long FARTHEST = 220_000_000_000_000L;

    /**
     * One day.
     *
     * @param blanks pairs of an index in the printed text, and the shift that gives its digit in {@link #fill}; null if none fit
     */
    @SuppressWarnings("ArrayRecordComponent") // It is private, and never changed.
    private record Day(long start, Printed midnight, int @Nullable [] blanks) {}

    private record Moment(long time, @Nullable Day day, Printed printed) {}

    private final Field field;
    private final Printer printer;
    private final ZoneRules zone;

    /** Immutable, so a thread that reads a stale one only does some work again. */
    private @Nullable Moment last;

    TimeSegment(Field field, List<Word> words, Printer printer) {
        this.field = field;
        this.printer = printer;
        ZoneId named = ZoneId.systemDefault();
        for (Word word : Word.leavesOf(words)) {
            named = word.kind() == WordKind.DATE && !word.option(1).isEmpty() ? ZoneId.of(word.option(1)) : named;
        }
        zone = named.getRules();
    }

    @Override
    public void appendTo(LineBytes line, ILoggingEvent event) {
        long time = event.getTimeStamp();
        Moment known = last;
        if (known == null || known.time != time) {
            known = momentOf(time, known == null ? null : known.day, event);
            last = known;
        }
        line.append(known.printed);
    }

    private Moment momentOf(long time, @Nullable Day earlier, ILoggingEvent event) {
        Day day = earlier;
        if (day == null || time < day.start || time >= day.start + DAY) {
            day = time < -FARTHEST || time > FARTHEST ? null : dayOf(time);
        }
        if (day == null || day.blanks == null) {
            return new Moment(time, day, Printed.of(field.of(event), printer));
        }
        byte[] filled = fill(day.midnight, day.blanks, (int) (time - day.start));
        return new Moment(time, day, day.midnight.withBytes(filled));
    }

    private static byte[] fill(Printed midnight, int[] blanks, int millis) {
        int seconds = millis / 1000;
        // Four bits for each digit, from the last.
        long digits = twoDigits(seconds / 3600) << 28
                | twoDigits(seconds / 60 % 60) << 20
                | twoDigits(seconds % 60) << 12
                | twoDigits(millis % 1000 / 10) << 4
                | millis % 10;
        byte[] text = midnight.bytes().clone();
        for (int i = 0; i < blanks.length; i += 2) {
            text[blanks[i]] = (byte) ('0' + (digits >> blanks[i + 1] & 15));
        }
        return text;
    }

    private static long twoDigits(int value) {
        return ((value / 10L) << 4) | (value % 10);
    }

    private Day dayOf(long time) {
        long local = time + 1000L * zone.getOffset(Instant.ofEpochMilli(time)).getTotalSeconds();
        long start = time - Math.floorMod(local, DAY);
        Printed midnight = printedAt(start);
        ZoneOffsetTransition shift = zone.nextTransition(Instant.ofEpochMilli(start));
        int[] blanks = blanksBetween(midnight.bytes(), printedAt(start + PROBE).bytes());
        if (blanks == null || (shift != null && shift.toEpochSecond() * 1000 < start + DAY)) {
            return new Day(start, midnight, null);
        }
        byte[] filled = fill(midnight, blanks, DAY - 1);
        return new Day(
                start,
                midnight,
                Arrays.equals(filled, printedAt(start + DAY - 1).bytes()) ? blanks : null);
    }

    private static int @Nullable [] blanksBetween(byte[] zeros, byte[] probe) {
        int[] blanks = new int[2 * zeros.length];
        int count = 0;
        for (int i = 0; i < zeros.length && zeros.length == probe.length; i++) {
            byte digit = probe[i];
            if (digit != zeros[i]) {
                if (zeros[i] != '0' || digit < '1' || digit > '9') {
                    return null;
                }
                blanks[count++] = i;
                blanks[count++] = 4 * ('9' - digit);
            }
        }
        return zeros.length == probe.length ? Arrays.copyOf(blanks, count) : null;
    }

    private Printed printedAt(long time) {
        LoggingEvent event = new LoggingEvent();
        event.setTimeStamp(time);
        return Printed.of(field.of(event), printer);
    }
}
