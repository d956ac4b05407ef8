package io.github.logdye.cli.json;

import io.github.logdye.internal.read.Dateline;
import io.github.logdye.internal.screen.ScreenEvent;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Reads the times of JSON events, and converts them to one zone. Not thread-safe. */
final class JsonTimes {
    private static final String FORM = "0000-00-00T00:00:00";
    private static final int LONGEST = 40;

    /** A smaller number counts seconds, up to the year 5138; a larger one milliseconds, from 1973 on. */
    private static final double FIRST_IN_MILLIS = 1e11;

    private static final double LAST_IN_MILLIS = 2e14;

    /**
     * A time as it is shown, as in {@code 2026-12-21} and {@code 09:58:16.308}.
     *
     * @param zone empty if the log named none, so that nothing was converted
     */
    record ShownTime(long millis, String date, String clock, String zone) {
        static final ShownTime NONE = new ShownTime(ScreenEvent.Head.NO_TIME, "", "", "");

        private ShownTime plus(int fraction) {
            byte[] digits = {
                (byte) ('0' + fraction / 100), (byte) ('0' + fraction / 10 % 10), (byte) ('0' + fraction % 10)
            };
            String shown = clock.concat(new String(digits, StandardCharsets.ISO_8859_1));
            return new ShownTime(millis + fraction, date, shown, zone);
        }
    }

    private final ZoneId zone;

    // Most events share their second with the one before.
    private String lastSecond = "";
    private String lastOffset = "";
    private ShownTime lastShown = ShownTime.NONE;

    JsonTimes(ZoneId zone) {
        this.zone = zone;
    }

    /** Takes ISO 8601, or seconds or milliseconds since 1970, and returns null for anything else. */
    @Nullable
    ShownTime local(String time) {
        try {
            if (time.length() > LONGEST) {
                return null;
            }
            return time.length() >= FORM.length() && time.charAt(4) == '-' ? ofIso(time) : ofNumber(time);
        } catch (DateTimeException | NumberFormatException notATime) {
            return null;
        }
    }

    /** Takes the seconds since 1970 and the nanoseconds after them, and returns null for anything else. */
    @Nullable
    ShownTime local(String seconds, String nanos) {
        boolean areNumbers = isNumber(seconds, "99999999999".length()) && isNumber(nanos, "999999999".length());
        return areNumbers ? shown(Long.parseLong(seconds)).plus(Integer.parseInt(nanos) / 1_000_000) : null;
    }

    private static boolean isNumber(String text, int mostDigits) {
        return !text.isEmpty() && text.length() <= mostDigits && digitsEnd(text, 0) == text.length();
    }

    private ShownTime ofIso(String time) {
        int fraction = FORM.length() + 1;
        boolean hasFraction = time.startsWith(".", FORM.length()) || time.startsWith(",", FORM.length());
        int end = hasFraction ? digitsEnd(time, fraction) : FORM.length();
        boolean isLastSecond = !lastSecond.isEmpty()
                && time.startsWith(lastSecond)
                && time.length() - end == lastOffset.length()
                && time.endsWith(lastOffset);
        if (!isLastSecond) {
            readSecond(time, time.substring(end));
        }
        int millis = 0;
        for (int i = fraction; i < fraction + 3; i++) {
            millis = millis * 10 + (i < end ? time.charAt(i) - '0' : 0);
        }
        return lastShown.plus(millis);
    }

    private void readSecond(String time, String offset) {
        LocalDateTime written = dateAndTime(time);
        lastShown = offset.isEmpty()
                ? shown(written, written.toEpochSecond(ZoneOffset.UTC), "")
                : shown(written.toEpochSecond(ZoneOffset.of(offset.strip())));
        lastSecond = time.substring(0, FORM.length());
        lastOffset = offset;
    }

    private static LocalDateTime dateAndTime(String time) {
        for (int i = 0; i < FORM.length(); i++) {
            char c = time.charAt(i);
            char wanted = FORM.charAt(i);
            if (wanted == '0' ? c < '0' || c > '9' : c != wanted && !(wanted == 'T' && c == ' ')) {
                throw new DateTimeException(time);
            }
        }
        return LocalDateTime.of(
                Integer.parseInt(time, 0, 4, 10),
                Integer.parseInt(time, 5, 7, 10),
                Integer.parseInt(time, 8, 10, 10),
                Integer.parseInt(time, 11, 13, 10),
                Integer.parseInt(time, 14, 16, 10),
                Integer.parseInt(time, 17, 19, 10));
    }

    private @Nullable ShownTime ofNumber(String time) {
        double number = digitsEnd(time, 0) == 0 ? LAST_IN_MILLIS : Double.parseDouble(time);
        if (number >= LAST_IN_MILLIS) {
            return null;
        }
        long millis = number < FIRST_IN_MILLIS ? Math.round(number * 1e6) / 1000 : (long) number;
        return shown(millis / 1000).plus((int) (millis % 1000));
    }

    private ShownTime shown(long epochSecond) {
        ZoneOffset offset = zone.getRules().getOffset(Instant.ofEpochSecond(epochSecond));
        return shown(
                LocalDateTime.ofEpochSecond(epochSecond, 0, offset), epochSecond, Dateline.zoneNamed(offset.getId()));
    }

    /** Returns a whole second, whose clock still lacks the digits of the fraction. */
    private static ShownTime shown(LocalDateTime time, long epochSecond, String zone) {
        StringBuilder date = new StringBuilder();
        padded(date, time.getYear(), 4).append('-');
        padded(date, time.getMonthValue(), 2).append('-');
        padded(date, time.getDayOfMonth(), 2);
        StringBuilder clock = new StringBuilder();
        padded(clock, time.getHour(), 2).append(':');
        padded(clock, time.getMinute(), 2).append(':');
        padded(clock, time.getSecond(), 2).append('.');
        return new ShownTime(epochSecond * 1000, date.toString(), clock.toString(), zone);
    }

    private static StringBuilder padded(StringBuilder out, int number, int digits) {
        String text = Integer.toString(number);
        return out.append("000", 0, Math.max(0, digits - text.length())).append(text);
    }

    private static int digitsEnd(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
