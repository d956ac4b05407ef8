package io.github.logdye.cli.read;

/**
 * When an event happened. Each text may be empty.
 *
 * @param date as it is shown, like the clock and the zone
 * @param day of the date as shown, counted from 1970, or {@link #UNKNOWN}
 * @param millisOfDay of the clock as shown, or {@link #UNKNOWN}
 * @param offsetSeconds from UTC. Where the log names none, it is that of the local zone.
 */
public record LogTime(String date, String clock, String zone, int day, int millisOfDay, int offsetSeconds) {
    public static final int UNKNOWN = Integer.MIN_VALUE;
    public static final long MILLIS_A_DAY = 86_400_000;
    public static final LogTime NONE = new LogTime("", "", "", UNKNOWN, UNKNOWN, 0);

    public boolean isKnown() {
        return millisOfDay != UNKNOWN;
    }

    public boolean hasDay() {
        return day != UNKNOWN;
    }

    /** Returns the milliseconds since 1970. A time with no date is taken to be on the day given. */
    public long instant(int otherDay) {
        return (hasDay() ? day : otherDay) * MILLIS_A_DAY + millisOfDay - offsetSeconds * 1000L;
    }

    public String dateAndClock() {
        return date.isEmpty() ? clock : date + " " + clock;
    }
}
