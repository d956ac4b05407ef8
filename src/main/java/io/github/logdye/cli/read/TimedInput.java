package io.github.logdye.cli.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An input that is merged with others, and the time that it has come to. */
final class TimedInput {
    private static final Pattern DATE = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])-\\d\\d");

    final LogInput input;
    private final ZoneId zone;

    /** Null until the input is opened, like the entry. */
    @Nullable
    Entries entries;

    @Nullable
    LogEntry entry;

    private long time = Long.MIN_VALUE;
    private int day = LogTime.UNKNOWN;
    private int lastMillisOfDay;

    TimedInput(LogInput input, ZoneId zone) {
        this.input = input;
        this.zone = zone;
    }

    /** Returns milliseconds since 1970, or {@code Long.MIN_VALUE} before the first time. */
    long time() {
        return time;
    }

    void startAt(long firstTime) {
        time = firstTime;
    }

    /** Takes the next entry, and returns its time. In a log with no dates, a clock that jumps back has passed midnight. */
    long moveTo(LogEntry next) {
        entry = next;
        LogTime at = next.time();
        if (at.isKnown()) {
            if (at.hasDay() || day == LogTime.UNKNOWN) {
                day = at.hasDay() ? at.day() : (int) likelyDate().toEpochDay();
            } else if (at.millisOfDay() < lastMillisOfDay - LogTime.MILLIS_A_DAY / 2) {
                day++;
            }
            lastMillisOfDay = at.millisOfDay();
            time = at.instant(day);
        }
        return time;
    }

    /** A rolled file has its date in its name, and any other was last written on the day of its last events. */
    private LocalDate likelyDate() {
        Path path = input.path();
        Matcher named = DATE.matcher(input.name());
        try {
            return named.find()
                    ? LocalDate.parse(named.group())
                    : path == null
                            ? LocalDate.now(zone)
                            : LocalDate.ofInstant(
                                    Files.getLastModifiedTime(path).toInstant(), zone);
        } catch (IOException | DateTimeException unknown) {
            return LocalDate.now(zone);
        }
    }

    void close() {
        if (entries != null) {
            entries.close();
        }
    }
}
