package io.github.logdye.cli.read;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the times of one input. It remembers the latest date, which most events share. Not thread-safe. */
final class TimeReader {
    private static final Pattern YEAR_FIRST = Pattern.compile("(?<y>\\d{4})[-/.]?(?<m>\\d\\d)[-/.]?(?<d>\\d\\d)");
    private static final Pattern DAY_FIRST =
            Pattern.compile("(?:\\p{L}+,? )?(?<d>\\d\\d?)[-/. ](?<m>\\p{L}{3,}|(?<=\\.)\\d\\d)[-/. ]+(?<y>\\d{4})");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?:\\p{L}+,? )?(?<m>\\p{L}{3,}|\\d\\d(?=-))[-. ]+(?<d>\\d\\d?)(?:,? (?<y>\\d{4}))?");
    private static final List<String> MONTHS =
            List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" ", -1));

    /** A number is a time only if it falls between 2001 and 2100, in seconds or a thousandth, millionth or billionth. */
    private static final long FIRST_SECOND = 1_000_000_000L;

    private static final long LAST_SECOND = 4_102_444_800L;
    private static final int LONGEST = 40;

    private final ZoneId zone;
    private String lastDate = "";
    private int lastDay = LogTime.UNKNOWN;
    private long lastLocalMinute = Long.MIN_VALUE;
    private int lastLocalOffset;
    private LogTime lastShown = LogTime.NONE;

    TimeReader(ZoneId zone) {
        this.zone = zone;
    }

    /** Reads the time stamp of a line of text, which is shown as it was written. */
    LogTime written(String stamp) {
        int start = 0;
        int end = -1;
        for (int colon = stamp.indexOf(':'); colon >= 0 && end < 0; colon = stamp.indexOf(':', colon + 1)) {
            for (start = colon; start > 0 && Character.isDigit(stamp.charAt(start - 1)); ) {
                start--;
            }
            end = Timestamps.clockEnd(stamp, start, stamp.length());
        }
        if (end < 0) {
            return new LogTime("", stamp, "", LogTime.UNKNOWN, LogTime.UNKNOWN, 0);
        }
        int minutes = stamp.indexOf(':', start) + 1;
        int seconds = minutes + "mm:ss".length();
        int millis = 0;
        for (int at = seconds + 1, unit = 100; at < end; at++, unit /= 10) {
            millis += (stamp.charAt(at) - '0') * unit;
        }
        String clock = stamp.substring(start, Math.min(end, seconds + ".SSS".length()));
        String after = stamp.substring(end).strip();
        int hour = Integer.parseInt(stamp, start, minutes - 1, 10);
        if (after.equals("AM") || after.equals("PM")) {
            hour = hour % 12 + (after.equals("PM") ? 12 : 0);
            clock += " " + after;
            after = "";
        }
        int minute = hour * 60 + Integer.parseInt(stamp, minutes, minutes + 2, 10);
        millis += (minute * 60 + Integer.parseInt(stamp, minutes + 3, seconds, 10)) * 1000;
        String date = stamp.substring(0, Math.max(0, start - 1)).strip();
        if (!date.equals(lastDate)) {
            lastDate = date;
            lastDay = dayOf(date);
        }
        ZoneOffset offset = offsetNamed(after);
        return offset == null
                ? new LogTime(lastDate, clock, after, lastDay, millis, localOffset(minute))
                : new LogTime(lastDate, clock, nameOf(offset), lastDay, millis, offset.getTotalSeconds());
    }

    /** Reads the value of a field, and converts it to the local zone if it names one. Null if it is no plausible time. */
    @Nullable
    LogTime ofValue(String value) {
        if (value.isEmpty() || value.length() > LONGEST) {
            return null;
        }
        if (value.indexOf(':') < 0) {
            return ofNumber(value);
        }
        LogTime time = written(value);
        if (!time.hasDay() || time.millisOfDay() >= LogTime.MILLIS_A_DAY) {
            return null;
        }
        boolean hasOffset = time.zone().startsWith("UTC");
        return hasOffset
                ? at(time.instant(0))
                : shown(time.day(), time.millisOfDay(), time.zone(), time.offsetSeconds());
    }

    private @Nullable LogTime ofNumber(String value) {
        try {
            BigDecimal number = new BigDecimal(value);
            for (int digits = 0; digits <= 9; digits += 3) {
                BigDecimal seconds = number.scaleByPowerOfTen(-digits);
                if (seconds.doubleValue() >= FIRST_SECOND && seconds.doubleValue() < LAST_SECOND) {
                    return at(seconds.scaleByPowerOfTen(3).longValue());
                }
            }
            return null;
        } catch (NumberFormatException | ArithmeticException noNumber) {
            return null;
        }
    }

    /** Returns a time in milliseconds since 1970, in the local zone. */
    LogTime at(long instant) {
        ZoneOffset offset = zone.getRules().getOffset(Instant.ofEpochMilli(instant));
        long local = instant + offset.getTotalSeconds() * 1000L;
        int day = (int) Math.floorDiv(local, LogTime.MILLIS_A_DAY);
        return shown(day, (int) (local - day * LogTime.MILLIS_A_DAY), nameOf(offset), offset.getTotalSeconds());
    }

    private LogTime shown(int day, int millis, String zoneName, int offset) {
        String date = day == lastShown.day()
                ? lastShown.date()
                : LocalDate.ofEpochDay(day).toString();
        lastShown = new LogTime(date, clock(millis), zoneName, day, millis, offset);
        return lastShown;
    }

    private static String clock(int millis) {
        char[] clock = "00:00:00.000".toCharArray();
        int[] parts = {millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60, millis % 1000 / 10};
        for (int i = 0; i < parts.length; i++) {
            clock[3 * i] = (char) ('0' + parts[i] / 10);
            clock[3 * i + 1] = (char) ('0' + parts[i] % 10);
        }
        clock[clock.length - 1] = (char) ('0' + millis % 10);
        return new String(clock);
    }

    /** A date that can be read in two ways, such as 01/02/24, stays unknown. One with no year is the latest such. */
    private int dayOf(String date) {
        for (Pattern form : List.of(YEAR_FIRST, DAY_FIRST, MONTH_FIRST)) {
            Matcher parts = form.matcher(date);
            if (parts.matches()) {
                try {
                    String name = parts.group("m").toLowerCase(Locale.ROOT);
                    int month = name.length() == 2 ? Integer.parseInt(name) : MONTHS.indexOf(name.substring(0, 3)) + 1;
                    MonthDay day = MonthDay.of(month, Integer.parseInt(parts.group("d")));
                    int year = parts.group("y") == null ? latestYear(day) : Integer.parseInt(parts.group("y"));
                    return day.isValidYear(year) ? (int) day.atYear(year).toEpochDay() : LogTime.UNKNOWN;
                } catch (DateTimeException noDate) {
                    return LogTime.UNKNOWN;
                }
            }
        }
        return LogTime.UNKNOWN;
    }

    private int latestYear(MonthDay day) {
        // The log's zone may be a day ahead of ours.
        LocalDate tomorrow = LocalDate.now(zone).plusDays(1);
        return tomorrow.getYear() - (day.isAfter(MonthDay.from(tomorrow)) ? 1 : 0);
    }

    private int localOffset(int minuteOfDay) {
        long minute = lastDay * 1440L + minuteOfDay;
        if (minute != lastLocalMinute) {
            lastLocalMinute = minute;
            LocalDate date = lastDay == LogTime.UNKNOWN ? LocalDate.now(zone) : LocalDate.ofEpochDay(lastDay);
            lastLocalOffset = zone.getRules()
                    .getOffset(date.atStartOfDay().plusMinutes(minuteOfDay))
                    .getTotalSeconds();
        }
        return lastLocalOffset;
    }

    private static @Nullable ZoneOffset offsetNamed(String name) {
        if (name.equals("Z") || name.equals("UTC") || name.equals("GMT")) {
            return ZoneOffset.UTC;
        }
        try {
            return name.isEmpty() ? null : ZoneOffset.of(name);
        } catch (DateTimeException otherName) {
            return null;
        }
    }

    private static String nameOf(ZoneOffset offset) {
        return offset.getTotalSeconds() == 0 ? "UTC" : "UTC" + offset.getId();
    }
}
