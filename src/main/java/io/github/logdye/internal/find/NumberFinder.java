package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.HEX;
import static io.github.logdye.internal.find.ScanText.JOINER;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.skip;

import io.github.logdye.internal.theme.MessageRole;

/** Finds numbers: {@code 42}, {@code -1.5e3}, {@code 1,000,000}, {@code 0x1f}, {@code 75%}. */
final class NumberFinder extends TokenFinder {
    NumberFinder() {
        super(Cue.startingWith(Cue.DIGITS), Cue.startingWith("-+").then(Cue.DIGITS));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return isPartOfName(text, start, wordEnd)
                ? NO_MATCH
                : tokens.add(MessageRole.NUMBER, start, end(text, start, endOfValue(text, start)));
    }

    /** Returns the end of the digits, point and exponent that start here, whatever follows them. */
    static int endOfValue(char[] text, int start) {
        int first = is(text[start], DIGIT) ? start : start + 1;
        int end = skip(text, first, DIGIT);
        if (text[end] == ',' && end - first <= 3) {
            end = ThousandsGroups.end(text, start, end);
        }
        if (text[end] == '.' && is(text[end + 1], DIGIT)) {
            end = skip(text, end + 1, DIGIT);
        }
        if ((text[end] | 0x20) == 'e') {
            int exponent = text[end + 1] == '-' || text[end + 1] == '+' ? end + 2 : end + 1;
            int exponentEnd = skip(text, exponent, DIGIT);
            // With a longer exponent it is a hash, such as 12e4567.
            end = exponentEnd > exponent && exponentEnd - exponent <= 3 ? exponentEnd : end;
        }
        return end;
    }

    private static int end(char[] text, int start, int endOfValue) {
        int end = endOfValue;
        if (end == start + 1 && text[start] == '0' && (text[end] | 0x20) == 'x' && is(text[end + 1], HEX)) {
            end = skip(text, end + 1, HEX);
        } else if (text[end] == '%' && !is(text[end + 1], WORD)) {
            return end + 1;
        }
        boolean joined = is(text[end], JOINER) && is(text[end + 1], WORD);
        return joined || is(text[end], WORD) ? NO_MATCH : end;
    }

    /** Tells the digits of {@code Outer$1}, {@code Object@123}, {@code HTTP/1.1} and a MAC address from a quantity. */
    static boolean isPartOfName(char[] text, int start, int wordEnd) {
        char previous = before(text, start);
        if (!is(text[start], DIGIT)) {
            // After a word, a sign is a hyphen.
            return is(previous, WORD | JOINER);
        }
        if (previous == '$' || previous == '@' || previous == '/') {
            char owner = before(text, start - 1);
            return previous == '/' ? is(owner, LETTER) && isVersion(text, start) : is(owner, WORD);
        }
        return (previous == ':' || text[wordEnd] == ':') && isInAddress(text, start, wordEnd);
    }

    /** Matches a part of a MAC address, or of a PCI address such as {@code 0000:00:1f.0}. */
    private static boolean isInAddress(char[] text, int start, int wordEnd) {
        boolean twoDigits = wordEnd == start + 2;
        boolean pairAfter = text[wordEnd] == ':' && text[wordEnd + 3] == ':';
        boolean pairBefore = start >= 4 && text[start - 1] == ':' && text[start - 4] == ':';
        if (twoDigits && (pairAfter || pairBefore)) {
            return true;
        }
        boolean padded = text[start] == '0' && is(text[start + 1], DIGIT);
        return padded && (pairAfter || pairBefore || (before(text, start) == ':' && text[wordEnd] == ':'));
    }

    // What follows the slash in "1 GB/2 GB" is a quantity.
    private static boolean isVersion(char[] text, int start) {
        return DurationFinder.end(text, endOfValue(text, start)) == NO_MATCH;
    }
}
