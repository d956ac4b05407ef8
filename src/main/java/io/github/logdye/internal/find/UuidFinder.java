package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.HEX;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;

import io.github.logdye.internal.theme.MessageRole;

/** Finds UUIDs in their 8-4-4-4-12 form. */
final class UuidFinder extends TokenFinder {
    private static final int LENGTH = 36;

    UuidFinder() {
        super(Cue.startingWith(Cue.LETTERS + Cue.DIGITS).joinedTwiceBy("-.").atLeast(LENGTH));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        if (end(text, start) != NO_MATCH) {
            return tokens.add(MessageRole.UUID, start, start + LENGTH);
        }
        // An id often has a label before it, as in order-<uuid>.
        int last = wordEnd - LENGTH;
        return last > start && !is(text[last - 1], LETTER | DIGIT)
                ? tokens.add(MessageRole.UUID, last, end(text, last))
                : NO_MATCH;
    }

    private static int end(char[] text, int start) {
        if (text[start + 8] != '-') {
            return NO_MATCH;
        }
        for (int i = 0; i < LENGTH; i++) {
            boolean hyphen = i == 8 || i == 13 || i == 18 || i == 23;
            if (hyphen ? text[start + i] != '-' : !is(text[start + i], HEX)) {
                return NO_MATCH;
            }
        }
        return is(text[start + LENGTH], WORD) ? NO_MATCH : start + LENGTH;
    }
}
