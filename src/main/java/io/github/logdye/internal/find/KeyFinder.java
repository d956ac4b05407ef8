package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.JOINER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isLineEnd;
import static io.github.logdye.internal.find.ScanText.isOneOf;

import io.github.logdye.internal.theme.MessageRole;

/** Finds the key of {@code key=value}, {@code key = value} and {@code -Dkey=value}. Other finders take the value. */
final class KeyFinder extends TokenFinder {
    KeyFinder() {
        super(
                Cue.startingWith(Cue.LETTERS).followedBy("="),
                Cue.startingWith(Cue.LETTERS).followedBy(" ", " ="));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        // In SQL the sign compares.
        if (tokens.isInStatement(start)) {
            return NO_MATCH;
        }
        if (text[wordEnd] == ' ') {
            return isSpacedKey(text, start, wordEnd) ? tokens.add(MessageRole.KEY, start, wordEnd) : NO_MATCH;
        }
        if (isSystemProperty(text, start, wordEnd)) {
            return tokens.add(MessageRole.KEY, start + 1, wordEnd);
        }
        char next = text[wordEnd + 1];
        // A second sign is a comparison, and a sign that ends a word may be the padding of Base64.
        return next == '=' || next == ' ' || isLineEnd(next) ? NO_MATCH : tokens.add(MessageRole.KEY, start, wordEnd);
    }

    /** Allows the several spaces with which a list of settings lines up its signs. */
    private static boolean isSpacedKey(char[] text, int start, int wordEnd) {
        int sign = wordEnd + 1;
        while (text[sign] == ' ') {
            sign++;
        }
        return text[sign] == '=' && !isOneOf(text[sign + 1], "=<>~") && !endsSum(text, start);
    }

    /** Tells whether the word is the last term of a sum or product, as in {@code a + b = c}. */
    private static boolean endsSum(char[] text, int start) {
        return start > 3
                && text[start - 1] == ' '
                && isOneOf(text[start - 2], "+*/")
                && text[start - 3] == ' '
                && is(text[start - 4], WORD);
    }

    private static boolean isSystemProperty(char[] text, int start, int wordEnd) {
        return text[start] == 'D'
                && wordEnd > start + 1
                && before(text, start) == '-'
                && !is(before(text, start - 1), WORD | JOINER);
    }
}
