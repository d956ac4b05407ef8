package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.HEX;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.digits;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isWordEdge;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;
import java.util.List;

/**
 * Finds dates and times: {@code 2026-03-01T09:30:00.5+01:00}, {@code 2026/3/1}, {@code 01.03.2026}, {@code 09:30:00}.
 */
final class DateFinder implements TokenFinder {
    @Override
    public List<Cue> cues() {
        return List.of(
                Cue.startingWith(Cue.DIGITS).ofLength(1, 4).followedBy("/", Cue.DIGITS),
                Cue.startingWith("012").ofLength(2, 2).followedBy(":", Cue.DIGITS),
                Cue.startingWith(Cue.DIGITS).joinedTwiceBy("-.").atLeast(8));
    }

    @Override
    public int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return tokens.add(MessageRole.DATE, start, end(text, start));
    }

    private static int end(char[] text, int start) {
        int end = dayEnd(text, start);
        if (end < 0) {
            end = timeEnd(text, start, true);
        } else if (text[end] == 'T' || text[end] == ' ') {
            int time = timeEnd(text, end + 1, false);
            end = time >= 0 && isWordEdge(text, time) ? time : end;
        }
        return end >= 0 && isWordEdge(text, end) ? end : NO_MATCH;
    }

    private static int dayEnd(char[] text, int start) {
        int firstGap = skip(text, start, DIGIT);
        char separator = text[firstGap];
        if (separator != '-' && separator != '/' && separator != '.') {
            return NO_MATCH;
        }
        int secondGap = skip(text, firstGap + 1, DIGIT);
        if (text[secondGap] != separator) {
            return NO_MATCH;
        }
        int end = skip(text, secondGap + 1, DIGIT);
        boolean yearFirst = firstGap - start == 4;
        int year = yearFirst ? digits(text, start, 4) : end - secondGap == 5 ? digits(text, secondGap + 1, 4) : -1;
        int middle = dayOrMonth(text, firstGap + 1, secondGap);
        int other = yearFirst ? dayOrMonth(text, secondGap + 1, end) : dayOrMonth(text, start, firstGap);
        // Without its zeros, 2024.1.2 is a version, and 1/2/4096 a row of counts.
        boolean looksLikeDate = end - start == 10 ? year >= 0 : separator != '.' && year >= 1900 && year < 2200;
        boolean hasMonth = (yearFirst ? middle : Math.min(middle, other)) <= 12;
        return looksLikeDate && hasMonth && Math.min(middle, other) >= 1 ? end : NO_MATCH;
    }

    private static int dayOrMonth(char[] text, int start, int end) {
        int value = end - start <= 2 ? digits(text, start, end - start) : -1;
        return value <= 31 ? value : -1;
    }

    // On its own, 10:30 is as often a ratio or a line and column.
    private static int timeEnd(char[] text, int start, boolean needsSeconds) {
        int hourDigits = !needsSeconds && text[start + 1] == ':' ? 1 : 2;
        int hour = digits(text, start, hourDigits);
        if (hour < 0 || hour > 24 || !isSixtieths(text, start + hourDigits)) {
            return NO_MATCH;
        }
        int end = start + hourDigits + 3;
        if (isSixtieths(text, end)) {
            end += 3;
            if ((text[end] == '.' || text[end] == ',') && is(text[end + 1], DIGIT)) {
                end = skip(text, end + 1, DIGIT);
            }
        } else if (needsSeconds) {
            return NO_MATCH;
        }
        return goesOnAsAddress(text, end) ? NO_MATCH : zoneEnd(text, end);
    }

    /** A MAC address may start like a time: {@code 00:11:43:e3:ba:c3}. */
    private static boolean goesOnAsAddress(char[] text, int end) {
        return text[end] == ':'
                && (is(text[end + 1], DIGIT) || (skip(text, end + 1, HEX) == end + 3 && text[end + 3] == ':'));
    }

    static boolean isSixtieths(char[] text, int colon) {
        int value = text[colon] == ':' ? digits(text, colon + 1, 2) : -1;
        return value >= 0 && value <= 60;
    }

    private static int zoneEnd(char[] text, int start) {
        if (text[start] == 'Z') {
            return start + 1;
        }
        if ((text[start] != '+' && text[start] != '-') || digits(text, start + 1, 2) < 0) {
            return start;
        }
        if (isSixtieths(text, start + 3)) {
            // With seconds it is the end of a span, as in 09:30:00-10:00:00.
            return isSixtieths(text, start + 6) ? start + 9 : start + 6;
        }
        return digits(text, start + 3, 2) >= 0 ? start + 5 : start + 3;
    }
}
