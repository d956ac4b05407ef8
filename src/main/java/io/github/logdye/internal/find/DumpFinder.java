package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.HEX;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.beforeSpaces;
import static io.github.logdye.internal.find.ScanText.skip;
import static io.github.logdye.internal.find.TokenRegex.EDGE;

/** Finds hex dumps, so that the other finders leave them alone. It adds no token. */
final class DumpFinder extends TokenFinder {
    private static final String REST_OF_LINE = "[^\\r\\n\\x00]*+";
    private static final TokenRegex RULER = new TokenRegex("0  1  2  3  4  5  6  7  8  9  " + REST_OF_LINE);

    /** A run that was no dump at its first byte is not read again from each of the others. */
    private static final TokenRegex BYTES =
            new TokenRegex("(?<!(?<!\\w)\\p{XDigit}{2} )" + noNumbers(2) + groups(2, 6));

    /** A row has an offset, bytes in groups, and perhaps the same bytes as text. */
    private static final TokenRegex ROW = new TokenRegex("(?:" + row(2) + "|" + row(4) + ")" + REST_OF_LINE);

    DumpFinder() {
        super(
                Cue.startingWith(Cue.DIGITS)
                        .endingIn("0")
                        .unjoined()
                        .ofLength(4, 16)
                        .followedBy("|: ", " " + Cue.HEX_DIGITS),
                Cue.startingWith(Cue.HEX_DIGITS)
                        .then(Cue.HEX_DIGITS)
                        .ofLength(2, 2)
                        .followedBy(" ", Cue.HEX_DIGITS),
                Cue.startingWith("0").ofLength(1, 1).followedBy(" ", " "));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        if (wordEnd == start + 1) {
            return RULER.end(text, start);
        }
        if (wordEnd == start + 2) {
            // Most are numbers, which the next word shows sooner than a regex.
            return skip(text, wordEnd + 1, HEX) == wordEnd + 3 ? BYTES.end(text, start) : NO_MATCH;
        }
        boolean ruled = before(text, start) == '|' && text[wordEnd] == '|';
        return ruled || beforeSpaces(text, start) == '\n' ? ROW.end(text, start) : NO_MATCH;
    }

    private static String row(int width) {
        String gap = "[|: ] ?";
        // A dump's last row may be short.
        String padded = "000\\w{5,}+" + gap + groups(width, 1);
        String fromZero = "0\\w++" + gap + groups(width, 4);
        String other = "\\w++" + gap + noNumbers(width) + groups(width, 4);
        return String.join("|", padded, fromZero, other);
    }

    private static String groups(int width, int fewest) {
        String group = "\\p{XDigit}{" + width + "}" + EDGE;
        return group + "(?: " + group + "){" + (fewest - 1) + ",}+";
    }

    /** Tells bytes from a list of numbers, which has no letter and no leading zero. */
    private static String noNumbers(int width) {
        String number = "[1-9]\\d{" + (width - 1) + "}";
        return "(?=(?:" + number + " )*+(?!" + number + ")" + groups(width, 1) + ")";
    }
}
