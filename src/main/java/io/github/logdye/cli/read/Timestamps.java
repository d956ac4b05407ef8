package io.github.logdye.cli.read;

/** Recognises the time stamp of a log line: a time of day with seconds, after a date in any usual form or none. */
final class Timestamps {
    private static final String NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Mon Tue Wed Thu Fri Sat Sun ";
    private static final int MOST_DATE_PARTS = 4;

    private Timestamps() {}

    /** Returns the end of the time stamp that starts at an index, or -1. */
    static int end(String text, int start, int limit) {
        int at = start;
        for (int parts = 0; parts <= MOST_DATE_PARTS; parts++) {
            // One number before a time is a date only if it is as long as 20261221.
            boolean hasDateOrNone = parts != 1 || at - start > 6;
            int clockEnd = hasDateOrNone ? clockEnd(text, at, limit) : -1;
            if (clockEnd >= 0) {
                return zoneEnd(text, clockEnd, limit);
            }
            int partEnd = datePartEnd(text, at, limit);
            if (parts == 1 && at - start == 7 && partEnd - at == 6) {
                return partEnd; // Hadoop's 081109 203615
            }
            at = partEnd;
            while (at > 0 && at < limit && at < partEnd + 2 && "-/., T_:".indexOf(text.charAt(at)) >= 0) {
                at++;
            }
            if (at == partEnd) {
                return -1;
            }
        }
        return -1;
    }

    /** Tells whether a word is a date alone, or a time without seconds. */
    static boolean isShort(String text, int start, int end) {
        int at = digitsEnd(text, start, end);
        while (at > start && at < end && "-/:T".indexOf(text.charAt(at)) >= 0) {
            at = digitsEnd(text, at + 1, end);
        }
        return at == end;
    }

    private static int datePartEnd(String text, int start, int limit) {
        int end = digitsEnd(text, start, limit);
        if (end > start) {
            return end - start <= 8 ? end : -1;
        }
        for (int i = 0; i < NAMES.length() && start + 3 <= limit; i += 4) {
            if (text.charAt(start) == NAMES.charAt(i) && text.regionMatches(start, NAMES, i, 3)) {
                return start + 3;
            }
        }
        return foreignMonthEnd(text, start, limit);
    }

    /** A month in another language is known by what follows it in java.util.logging, as in {@code Mai 04, 2026}. */
    private static int foreignMonthEnd(String text, int start, int limit) {
        int end = start;
        while (end < limit && Character.isLetter(text.charAt(end))) {
            end++;
        }
        int day = text.startsWith(". ", end) ? end + 2 : end + 1;
        boolean isDate = digitsEnd(text, day, limit) == day + 2
                && text.startsWith(", ", day + 2)
                && digitsEnd(text, day + 4, limit) == day + 8;
        return end > start && isDate ? end : -1;
    }

    /** Returns the end of the time of day that starts at an index, with any fraction, or -1. */
    static int clockEnd(String text, int start, int limit) {
        int at = digitsEnd(text, start, limit);
        if (at == start || at > start + 2) {
            return -1;
        }
        for (int field = 0; field < 2; field++, at += 3) {
            if (at >= limit || text.charAt(at) != ':' || digitsEnd(text, at + 1, limit) != at + 3) {
                return -1;
            }
        }
        if (at < limit && (text.charAt(at) == '.' || text.charAt(at) == ',' || text.charAt(at) == ':')) {
            int fractionEnd = digitsEnd(text, at + 1, limit);
            return fractionEnd > at + 1 ? fractionEnd : at;
        }
        return at;
    }

    private static int zoneEnd(String text, int start, int limit) {
        if (start < limit && text.charAt(start) == 'Z') {
            return start + 1;
        }
        int at = start < limit && text.charAt(start) == ' ' ? start + 1 : start;
        if (at < limit && (text.charAt(at) == '+' || text.charAt(at) == '-')) {
            int end = digitsEnd(text, at + 1, limit);
            if (end == at + 3 && end < limit && text.charAt(end) == ':' && digitsEnd(text, end + 1, limit) == end + 3) {
                return end + 3;
            }
            return end == at + 5 || (end == at + 3 && at == start) ? end : start;
        }
        int wordEnd = LoggerNames.capitalsEnd(text, at, limit);
        if (wordEnd < limit && text.charAt(wordEnd) != ' ' && text.charAt(wordEnd) != ']') {
            return start;
        }
        boolean isHalfOfDay = wordEnd == at + 2 && (text.startsWith("AM", at) || text.startsWith("PM", at));
        boolean isZone = wordEnd == at + 3 && (text.startsWith("UTC", at) || text.startsWith("GMT", at));
        return isHalfOfDay || isZone ? wordEnd : start;
    }

    static int digitsEnd(String text, int start, int limit) {
        int end = start;
        while (end < limit && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
