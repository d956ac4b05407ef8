package io.github.logdye.cli.view;

import io.github.logdye.cli.read.LogTime;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One end of a time window, as {@code --since} or {@code --until} gives it.
 *
 * @param local the date and time that a log would show for it
 * @param instant null if it names no zone, and so means the times as shown in whatever zone
 */
public record TimeBound(LocalDateTime local, @Nullable Instant instant) {
    private static final Pattern AGO =
            Pattern.compile("(?:(\\d{1,5})d)?(?:(\\d{1,6})h)?(?:(\\d{1,8})m)?(?:(\\d{1,9})s)?");
    private static final List<ChronoUnit> UNITS =
            List.of(ChronoUnit.DAYS, ChronoUnit.HOURS, ChronoUnit.MINUTES, ChronoUnit.SECONDS);
    private static final Pattern WRITTEN = Pattern.compile(
            "(?<date>\\d{4}-\\d\\d-\\d\\d)?(?:(?:^|[ T])(?<clock>\\d\\d?:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?) ?(?<zone>Z|[+-][\\d:]+)?)?");

    /** Takes 09:55, 2026-05-04 09:55, ISO 8601 or a time ago such as 15m, and returns null for anything else. */
    public static @Nullable TimeBound parse(String text, ZonedDateTime now) {
        Matcher ago = AGO.matcher(text);
        Matcher written = WRITTEN.matcher(text);
        try {
            if (!text.isEmpty() && ago.matches()) {
                Instant then = now.toInstant();
                for (int i = 0; i < UNITS.size(); i++) {
                    then = then.minus(Long.parseLong(Objects.requireNonNullElse(ago.group(i + 1), "0")), UNITS.get(i));
                }
                return at(then, now);
            }
            return !text.isEmpty() && written.matches() ? of(written, now) : null;
        } catch (DateTimeException noSuchTime) {
            return null;
        }
    }

    private static TimeBound of(Matcher parts, ZonedDateTime now) {
        LocalDate date = parts.group("date") == null ? now.toLocalDate() : LocalDate.parse(parts.group("date"));
        String clock = Objects.requireNonNullElse(parts.group("clock"), "00:00").replace(',', '.');
        LocalDateTime time = date.atTime(LocalTime.parse(clock.charAt(1) == ':' ? "0" + clock : clock));
        String zone = parts.group("zone");
        return zone == null ? new TimeBound(time, null) : at(time.toInstant(ZoneOffset.of(zone)), now);
    }

    private static TimeBound at(Instant instant, ZonedDateTime now) {
        return new TimeBound(LocalDateTime.ofInstant(instant, now.getZone()), instant);
    }

    int day() {
        return (int) local.toLocalDate().toEpochDay();
    }

    /** Returns by how many milliseconds a time is later than this. One with no date is taken to be on the day given. */
    long millisUntil(LogTime time, int otherDay) {
        Instant bound = instant != null ? instant : local.toInstant(ZoneOffset.ofTotalSeconds(time.offsetSeconds()));
        return time.instant(otherDay) - bound.toEpochMilli();
    }
}
