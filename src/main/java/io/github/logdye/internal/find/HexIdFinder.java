package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.HEX;
import static io.github.logdye.internal.find.ScanText.LOWER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.UPPER;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.has;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;

/** Finds hex ids and hashes: {@code 9fceb02}, a trace id, or several joined by hyphens as in a {@code traceparent}. */
final class HexIdFinder extends TokenFinder {
    private static final int SHORTEST = 7;
    private static final int SHORTEST_JOINED = 16;
    private static final int LONGEST = 128;

    HexIdFinder() {
        super(Cue.startingWith(Cue.HEX_DIGITS)
                .then(Cue.HEX_DIGITS)
                .endingIn(Cue.HEX_DIGITS)
                .joinedBy(Cue.UNJOINED + "-")
                .atLeast(SHORTEST));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        // What follows Object@ or Proxy$ is a part of that name.
        if (wordEnd - start > LONGEST || before(text, start) == '@' || before(text, start) == '$') {
            return NO_MATCH;
        }
        int firstLetter = skip(text, start, DIGIT);
        if (firstLetter == wordEnd) {
            return NO_MATCH;
        }
        int end = skip(text, firstLetter, HEX);
        int longestPart = end - start;
        while (end < wordEnd && text[end] == '-') {
            int part = end + 1;
            end = skip(text, part, HEX);
            longestPart = Math.max(longestPart, end - part);
        }
        boolean longEnough = longestPart == end - start || longestPart >= SHORTEST_JOINED;
        return end == wordEnd && longEnough && looksRandom(text, start, end)
                ? tokens.add(MessageRole.ID, start, end)
                : NO_MATCH;
    }

    /** Tells an id from a word such as {@code face2face}, from a number, and from a size such as {@code 1048576B}. */
    private static boolean looksRandom(char[] text, int start, int end) {
        int digits = 0;
        for (int i = start; i < end; i++) {
            digits += is(text[i], DIGIT) ? 1 : 0;
        }
        boolean isSize = digits == end - start - 1 && text[end - 1] == 'B';
        return digits >= 2 && !isSize && has(text, start, end, LOWER) != has(text, start, end, UPPER);
    }
}
