package io.github.logdye.cli.read;

import java.io.IOException;
import java.nio.file.Files;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Queue;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An input that is merged with others, and the time that it has come to. */
final class TimedInput {
    private static final Pattern DATE = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])-\\d\\d");

    final LogInput input;

    /** What a followed file holds already, which ends at the first null. */
    private final @Nullable Supplier<@Nullable LogEntry> backlog;

    /** Null until any other input is opened. */
    @Nullable
    Entries entries;

    @Nullable
    LogEntry entry;

    /** In milliseconds since 1970. */
    long time = Long.MIN_VALUE;

    private int day = LogTime.UNKNOWN;
    private int lastMillisOfDay;

    TimedInput(LogInput input, @Nullable Supplier<@Nullable LogEntry> backlog) {
        this.input = input;
        this.backlog = backlog;
    }

    /** Reads the next entry, and joins those that are due if there is one. Returns false if it must be waited for. */
    boolean advance(ReadOptions options, Queue<TimedInput> due) {
        LogEntry next;
        if (backlog != null) {
            next = backlog.get();
        } else {
            entries = entries == null ? EntryReader.open(input, options) : entries;
            next = entries.next();
        }
        if (next != null) {
            moveTo(next);
            due.add(this);
        }
        return next != null || entries == null || entries.hasEnded();
    }

    /** Takes the next entry, and returns its time. In a log with no dates, a clock that jumps back has passed midnight. */
    long moveTo(LogEntry next) {
        entry = next;
        LogTime at = next.time();
        if (at.isKnown()) {
            if (at.hasDay() || day == LogTime.UNKNOWN) {
                day = at.hasDay()
                        ? at.day()
                        : (int) likelyDate(ZoneId.systemDefault()).toEpochDay();
            } else if (at.millisOfDay() < lastMillisOfDay - LogTime.MILLIS_A_DAY / 2) {
                day++;
            }
            lastMillisOfDay = at.millisOfDay();
            time = at.instant(day);
        }
        return time;
    }

    /** A rolled file has its date in its name, and any other was last written on the day of its last events. */
    private LocalDate likelyDate(ZoneId zone) {
        Matcher named = DATE.matcher(input.name());
        try {
            Instant written = input.path == null
                    ? Instant.now()
                    : Files.getLastModifiedTime(input.path).toInstant();
            return named.find() ? LocalDate.parse(named.group()) : LocalDate.ofInstant(written, zone);
        } catch (IOException | DateTimeException unknown) {
            return LocalDate.now(zone);
        }
    }
}
