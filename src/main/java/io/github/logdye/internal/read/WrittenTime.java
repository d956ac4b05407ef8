package io.github.logdye.internal.read;

import io.github.logdye.internal.screen.ScreenEvent;
import java.util.concurrent.TimeUnit;

/**
 * The time stamp of a line of text, in its parts. It is not converted to another zone.
 *
 * @param clock the time of day, to the millisecond at most
 * @param millis good only for the distance to other times of the same day
 */
record WrittenTime(String date, String clock, String zone, long millis) {
    static final WrittenTime NONE = new WrittenTime("", "", "", ScreenEvent.Head.NO_TIME);

    private static final long MILLIS_A_DAY = TimeUnit.DAYS.toMillis(1);

    /** Takes what {@link Timestamps} has found. */
    static WrittenTime of(String stamp) {
        int seconds = secondsEnd(stamp);
        if (seconds < 0) {
            return new WrittenTime("", stamp, "", ScreenEvent.Head.NO_TIME);
        }
        int minutes = seconds - ":mm:ss".length();
        int start = minutes > 1 && isDigit(stamp, minutes - 2) ? minutes - 2 : minutes - 1;
        int end = seconds;
        if (isDigit(stamp, seconds + 1) && ".,:".indexOf(stamp.charAt(seconds)) >= 0) {
            for (end++; isDigit(stamp, end); ) {
                end++;
            }
        }
        String date = stamp.substring(0, Math.max(0, start - 1)).strip();
        String clock = stamp.substring(start, Math.min(end, seconds + ".SSS".length()));
        String after = stamp.substring(end).strip();
        boolean isHalfOfDay = after.equals("AM") || after.equals("PM");
        long second = Integer.parseInt(stamp, start, minutes, 10) * 3600L
                + Integer.parseInt(stamp, minutes + 1, minutes + 3, 10) * 60L
                + Integer.parseInt(stamp, minutes + 4, seconds, 10);
        long millis = (date.hashCode() + 2L * after.hashCode()) * MILLIS_A_DAY + second * 1000;
        return isHalfOfDay
                ? new WrittenTime(date, clock + " " + after, "", millis)
                : new WrittenTime(date, clock, Dateline.zoneNamed(after), millis);
    }

    /** Returns the end of the first {@code h:mm:ss}, or -1. A year before a colon, as Apache writes it, is no hour. */
    private static int secondsEnd(String stamp) {
        for (int colon = stamp.indexOf(':'); colon > 0; colon = stamp.indexOf(':', colon + 1)) {
            boolean isClock = isDigit(stamp, colon - 1)
                    && !(isDigit(stamp, colon - 2) && isDigit(stamp, colon - 3))
                    && isDigit(stamp, colon + 1)
                    && isDigit(stamp, colon + 2)
                    && stamp.startsWith(":", colon + 3)
                    && isDigit(stamp, colon + 4)
                    && isDigit(stamp, colon + 5);
            if (isClock) {
                return colon + ":mm:ss".length();
            }
        }
        return -1;
    }

    private static boolean isDigit(String text, int index) {
        return index >= 0 && index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }
}
