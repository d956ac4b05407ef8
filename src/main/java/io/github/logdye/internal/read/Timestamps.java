package io.github.logdye.internal.read;

import io.github.logdye.internal.text.TextBuffer;

/** Recognises the time stamp of a log line: a time of day with seconds, after a date in any usual form or none. */
final class Timestamps {
    private static final String NAMES = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec Mon Tue Wed Thu Fri Sat Sun ";
    private static final int MOST_DATE_PARTS = 4;

    private Timestamps() {}

    /** Returns the end of the time stamp that starts at an index, or -1. */
    static int end(TextBuffer text, int start, int limit) {
        byte[] bytes = text.bytes();
        int at = start;
        for (int parts = 0; parts <= MOST_DATE_PARTS; parts++) {
            // One number before a time is a date only if it is as long as 20261221.
            boolean hasDateOrNone = parts != 1 || at - start > 6;
            int clockEnd = hasDateOrNone ? clockEnd(bytes, at, limit) : -1;
            if (clockEnd >= 0) {
                return zoneEnd(text, clockEnd, limit);
            }
            int partEnd = datePartEnd(text, at, limit);
            if (parts == 1 && at - start == 7 && partEnd - at == 6) {
                return partEnd; // Hadoop's 081109 203615
            }
            at = partEnd;
            while (at > 0 && at < limit && at < partEnd + 2 && "-/., T_:".indexOf(bytes[at]) >= 0) {
                at++;
            }
            if (at == partEnd) {
                return -1;
            }
        }
        return -1;
    }

    /** Tells whether a word is a date alone, or a time without seconds. */
    static boolean isShort(TextBuffer text, int start, int end) {
        byte[] bytes = text.bytes();
        int at = digitsEnd(bytes, start, end);
        while (at > start && at < end && "-/:T".indexOf(bytes[at]) >= 0) {
            at = digitsEnd(bytes, at + 1, end);
        }
        return at == end;
    }

    private static int datePartEnd(TextBuffer text, int start, int limit) {
        int end = digitsEnd(text.bytes(), start, limit);
        if (end > start) {
            return end - start <= 8 ? end : -1;
        }
        byte[] bytes = text.bytes();
        for (int i = 0; i < NAMES.length() && start + 3 <= limit; i += 4) {
            if (bytes[start] == NAMES.charAt(i)
                    && bytes[start + 1] == NAMES.charAt(i + 1)
                    && bytes[start + 2] == NAMES.charAt(i + 2)) {
                return start + 3;
            }
        }
        return -1;
    }

    private static int clockEnd(byte[] bytes, int start, int limit) {
        int at = digitsEnd(bytes, start, limit);
        if (at == start || at > start + 2) {
            return -1;
        }
        for (int field = 0; field < 2; field++, at += 3) {
            if (at >= limit || bytes[at] != ':' || digitsEnd(bytes, at + 1, limit) != at + 3) {
                return -1;
            }
        }
        if (at < limit && (bytes[at] == '.' || bytes[at] == ',' || bytes[at] == ':')) {
            int fractionEnd = digitsEnd(bytes, at + 1, limit);
            return fractionEnd > at + 1 ? fractionEnd : at;
        }
        return at;
    }

    private static int zoneEnd(TextBuffer text, int start, int limit) {
        byte[] bytes = text.bytes();
        if (start < limit && bytes[start] == 'Z') {
            return start + 1;
        }
        int at = start < limit && bytes[start] == ' ' ? start + 1 : start;
        if (at < limit && (bytes[at] == '+' || bytes[at] == '-')) {
            int end = digitsEnd(bytes, at + 1, limit);
            if (end == at + 3 && end < limit && bytes[end] == ':' && digitsEnd(bytes, end + 1, limit) == end + 3) {
                return end + 3;
            }
            return end == at + 5 || (end == at + 3 && at == start) ? end : start;
        }
        int wordEnd = at;
        while (wordEnd < limit && bytes[wordEnd] >= 'A' && bytes[wordEnd] <= 'Z') {
            wordEnd++;
        }
        if (wordEnd < limit && bytes[wordEnd] != ' ' && bytes[wordEnd] != ']') {
            return start;
        }
        boolean isHalfOfDay = wordEnd == at + 2 && (text.startsWith("AM", at) || text.startsWith("PM", at));
        boolean isZone = wordEnd == at + 3 && (text.startsWith("UTC", at) || text.startsWith("GMT", at));
        return isHalfOfDay || isZone ? wordEnd : start;
    }

    static int digitsEnd(byte[] bytes, int start, int limit) {
        int end = start;
        while (end < limit && bytes[end] >= '0' && bytes[end] <= '9') {
            end++;
        }
        return end;
    }
}
