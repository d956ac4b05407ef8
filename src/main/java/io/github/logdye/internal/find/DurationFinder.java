package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isWordEdge;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;

/** Finds durations and sizes: {@code 250ms}, {@code 3 seconds}, {@code 1h30m}, {@code PT5S}, {@code 1.5 GiB/s}. */
final class DurationFinder extends TokenFinder {
    private static final WordSet UNITS =
            new WordSet("ns us ms s m h d sec secs min mins hr hrs msec nanos micros millis nanosecond nanoseconds"
                    + " microsecond microseconds millisecond milliseconds millisec millisecs second seconds minute"
                    + " minutes hour hours day days week weeks b k g kb mb gb tb pb kib mib gib tib pib byte bytes");
    private static final String UNIT_INITIALS = "numshdwbkgtpNUMSHDWBKGTP";
    private static final int MOST_PARTS = 5;

    DurationFinder() {
        super(
                Cue.startingWith(Cue.DIGITS).endingIn(Cue.LETTERS),
                Cue.startingWith(Cue.DIGITS).followedBy(" ", UNIT_INITIALS),
                Cue.startingWith(Cue.DIGITS).ofLength(1, 3).followedBy(",", Cue.DIGITS),
                Cue.startingWith("-+").then(Cue.DIGITS),
                Cue.startingWith("P").then("T").endingIn("HMS"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        if (text[start] == 'P') {
            return tokens.add(MessageRole.DURATION, start, isoEnd(text, start));
        }
        int end = end(text, NumberFinder.endOfValue(text, start));
        return end == NO_MATCH || NumberFinder.isPartOfName(text, start, wordEnd)
                ? NO_MATCH
                : tokens.add(MessageRole.DURATION, start, end);
    }

    static int end(char[] text, int endOfValue) {
        boolean spaced = text[endOfValue] == ' ';
        int end = unitEnd(text, spaced ? endOfValue + 1 : endOfValue);
        // After a space, most single letters are the next word.
        if (end < 0 || (spaced && end == endOfValue + 2 && text[end - 1] != 's' && text[end - 1] != 'B')) {
            return NO_MATCH;
        }
        for (int parts = 1; !spaced && parts < MOST_PARTS && end >= 0 && is(text[end], DIGIT); parts++) {
            end = isSize(text[end - 1]) ? NO_MATCH : unitEnd(text, NumberFinder.endOfValue(text, end));
            end = end >= 0 && isSize(text[end - 1]) ? NO_MATCH : end;
        }
        if (end < 0 || !isWordEdge(text, end) || text[end] == '=') {
            return NO_MATCH;
        }
        return text[end] == '/' && text[end + 1] == 's' && !is(text[end + 2], WORD) ? end + 2 : end;
    }

    // Only times come in parts; 7d3b is a hash.
    private static boolean isSize(char lastOfUnit) {
        return (lastOfUnit | 0x20) == 'b';
    }

    private static int unitEnd(char[] text, int start) {
        int end = skip(text, start, LETTER);
        return UNITS.contains(text, start, end) ? end : NO_MATCH;
    }

    /** Matches a word that starts with PT, as {@code Duration.toString} writes it. */
    private static int isoEnd(char[] text, int start) {
        int end = start + 2;
        while (is(text[end], DIGIT)) {
            end = NumberFinder.endOfValue(text, end);
            if (text[end] != 'H' && text[end] != 'M' && text[end] != 'S') {
                return NO_MATCH;
            }
            end++;
        }
        return end > start + 2 && isWordEdge(text, end) ? end : NO_MATCH;
    }
}
