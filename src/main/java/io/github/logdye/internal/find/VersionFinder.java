package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.UPPER;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;

/** Finds versions: {@code 2.5.252}, {@code 7.4.15.Final}, {@code 1.0-SNAPSHOT}, {@code v1.2}. Each is one number. */
final class VersionFinder extends TokenFinder {
    private static final int MOST_PARTS = 4;

    VersionFinder() {
        super(
                Cue.startingWith(Cue.DIGITS).joinedTwiceBy(".-+"),
                Cue.startingWith("vV").then(Cue.DIGITS).joinedBy(".-+"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        boolean labelled = !is(text[start], DIGIT);
        int end = skip(text, start + 1, DIGIT);
        int parts = 1;
        for (; text[end] == '.' && is(text[end + 1], DIGIT); parts++) {
            end = skip(text, end + 1, DIGIT);
        }
        boolean qualified = end < wordEnd;
        // Four parts with more after them are rather an address within a name.
        if (parts < 2
                || parts > (qualified ? MOST_PARTS - 1 : MOST_PARTS)
                || is(text[end], LETTER)
                || text[end] == '\'') {
            return NO_MATCH;
        }
        boolean isVersion = labelled || parts > 2 || (qualified && is(text[end + 1], UPPER));
        return isVersion ? tokens.add(MessageRole.NUMBER, start, wordEnd) : NO_MATCH;
    }
}
