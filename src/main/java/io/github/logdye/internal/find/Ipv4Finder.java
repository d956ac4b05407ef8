package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isWordEdge;
import static io.github.logdye.internal.find.ScanText.skip;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;

/** Finds IPv4 addresses, with their port or prefix length. */
final class Ipv4Finder extends TokenFinder {
    Ipv4Finder() {
        super(
                Cue.startingWith(Cue.DIGITS).joinedTwiceBy(".").atLeast(7),
                Cue.startingWith("/").then(Cue.DIGITS));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        // InetAddress.toString puts a slash before the address, which would make it look like a path.
        int first = text[start] == '/' ? start + 1 : start;
        int end = end(text, first);
        if (end == NO_MATCH || (first > start && text[end] == '/') || isBrowserVersion(text, first, end)) {
            return NO_MATCH;
        }
        return tokens.add(MessageRole.IP, first, end);
    }

    // As in Chrome/120.0.0.0.
    private static boolean isBrowserVersion(char[] text, int start, int end) {
        return startsWith(text, end - ".0.0.0".length(), ".0.0.0")
                && text[start] != '0'
                && before(text, start) == '/'
                && is(before(text, start - 1), LETTER);
    }

    private static int end(char[] text, int start) {
        int end = addressEnd(text, start);
        if (end < 0) {
            return NO_MATCH;
        }
        int suffixEnd = withNumber(text, end, text[end] == '/' ? 2 : text[end] == ':' ? 5 : 0);
        return isWordEdge(text, suffixEnd) ? suffixEnd : NO_MATCH;
    }

    static int addressEnd(char[] text, int start) {
        int i = start;
        for (int octet = 0; octet < 4; octet++) {
            if (octet > 0 && text[i++] != '.') {
                return NO_MATCH;
            }
            int first = i;
            int value = 0;
            while (i < first + 3 && is(text[i], DIGIT)) {
                value = value * 10 + text[i++] - '0';
            }
            if (i == first || value > 255) {
                return NO_MATCH;
            }
        }
        return i;
    }

    /** Takes in the separator at {@code end} and a number after it, if one of at most this many digits is there. */
    static int withNumber(char[] text, int end, int mostDigits) {
        int numberEnd = mostDigits == 0 ? end : skip(text, end + 1, DIGIT);
        return numberEnd > end + 1 && numberEnd - end <= mostDigits + 1 && isWordEdge(text, numberEnd)
                ? numberEnd
                : end;
    }
}
