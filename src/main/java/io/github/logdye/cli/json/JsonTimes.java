package io.github.logdye.cli.json;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Rewrites the times of JSON events as {@code 2026-12-21 09:58:16.308}, in one zone. Not thread-safe. */
final class JsonTimes {
    private static final String FORM = "0000-00-00T00:00:00";
    private static final int LONGEST = 40;

    /** A smaller number counts seconds, up to the year 5138; a larger one milliseconds, from 1973 on. */
    private static final double FIRST_IN_MILLIS = 1e11;

    private static final double LAST_IN_MILLIS = 2e14;

    private final ZoneId zone;

    // Most events share their second with the one before.
    private String lastSecond = "";
    private String lastOffset = "";
    private String lastShown = "";

    JsonTimes(ZoneId zone) {
        this.zone = zone;
    }

    /** Takes ISO 8601, or seconds or milliseconds since 1970, and returns null for anything else. */
    @Nullable
    String local(String time) {
        try {
            if (time.length() > LONGEST) {
                return null;
            }
            return time.length() >= FORM.length() && time.charAt(4) == '-' ? ofIso(time) : ofNumber(time);
        } catch (DateTimeException | NumberFormatException notATime) {
            return null;
        }
    }

    private String ofIso(String time) {
        int fraction = FORM.length() + 1;
        boolean hasFraction = time.startsWith(".", FORM.length()) || time.startsWith(",", FORM.length());
        int end = hasFraction ? digitsEnd(time, fraction) : FORM.length();
        String offset = time.substring(end);
        if (lastSecond.length() != FORM.length() || !time.startsWith(lastSecond) || !offset.equals(lastOffset)) {
            LocalDateTime written = dateAndTime(time);
            lastShown = offset.isEmpty() ? shown(written) : shown(written.toEpochSecond(ZoneOffset.of(offset.strip())));
            lastSecond = time.substring(0, FORM.length());
            lastOffset = offset;
        }
        StringBuilder shown = new StringBuilder(lastShown.length() + 3).append(lastShown);
        for (int i = fraction; i < fraction + 3; i++) {
            shown.append(i < end ? time.charAt(i) : '0');
        }
        return shown.toString();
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

    private @Nullable String ofNumber(String time) {
        double number = digitsEnd(time, 0) == 0 ? LAST_IN_MILLIS : Double.parseDouble(time);
        if (number >= LAST_IN_MILLIS) {
            return null;
        }
        long millis = number < FIRST_IN_MILLIS ? Math.round(number * 1e6) / 1000 : (long) number;
        return padded(new StringBuilder(shown(millis / 1000)), (int) (millis % 1000), 3)
                .toString();
    }

    private String shown(long epochSecond) {
        return shown(LocalDateTime.ofInstant(Instant.ofEpochSecond(epochSecond), zone));
    }

    private static String shown(LocalDateTime time) {
        StringBuilder shown = new StringBuilder();
        padded(shown, time.getYear(), 4).append('-');
        padded(shown, time.getMonthValue(), 2).append('-');
        padded(shown, time.getDayOfMonth(), 2).append(' ');
        padded(shown, time.getHour(), 2).append(':');
        padded(shown, time.getMinute(), 2).append(':');
        return padded(shown, time.getSecond(), 2).append('.').toString();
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
