package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.HEX;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.beforeSpaces;
import static io.github.logdye.internal.find.ScanText.has;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isLineEnd;
import static io.github.logdye.internal.find.ScanText.isWordEdge;
import static io.github.logdye.internal.find.ScanText.skip;
import static io.github.logdye.internal.find.ScanText.startsWith;

import java.util.List;

/** Finds hex dumps, so that the other finders leave them alone. It adds no token. */
final class DumpFinder implements TokenFinder {
    private static final int FEWEST_GROUPS = 4;
    private static final int FEWEST_WITHOUT_OFFSET = 6;

    @Override
    public List<Cue> cues() {
        return List.of(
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
    public int find(char[] text, int start, int wordEnd, Tokens tokens) {
        return switch (wordEnd - start) {
            case 1 -> startsWith(text, start, "0  1  2  3  4  5  6  7  8  9  ") ? lineEnd(text, start) : NO_MATCH;
            case 2 -> bytesEnd(text, start);
            default -> isRow(text, start, wordEnd) ? lineEnd(text, wordEnd) : NO_MATCH;
        };
    }

    /** A row has an offset, bytes in groups, and perhaps the same bytes as text. */
    private static boolean isRow(char[] text, int start, int offsetEnd) {
        boolean ruled = before(text, start) == '|' && text[offsetEnd] == '|';
        if (!ruled && beforeSpaces(text, start) != '\n') {
            return false;
        }
        int first = text[offsetEnd + 1] == ' ' ? offsetEnd + 2 : offsetEnd + 1;
        int width = skip(text, first, HEX) - first;
        int groups = width == 2 || width == 4 ? groups(text, first, width) : 0;
        // A dump's last row may be short.
        boolean padded = offsetEnd - start >= 8 && startsWith(text, start, "000");
        return groups >= (padded ? 1 : FEWEST_GROUPS) && (text[start] == '0' || looksHex(text, first, width, groups));
    }

    private static int bytesEnd(char[] text, int start) {
        // A run that was no dump at its first byte is not read again from each of the others.
        boolean continues = start >= 3
                && text[start - 1] == ' '
                && skip(text, start - 3, HEX) == start - 1
                && !is(before(text, start - 3), WORD);
        int groups = continues ? 0 : groups(text, start, 2);
        return groups >= FEWEST_WITHOUT_OFFSET && looksHex(text, start, 2, groups) ? start + 3 * groups - 1 : NO_MATCH;
    }

    private static int groups(char[] text, int start, int width) {
        int count = 0;
        for (int at = start; skip(text, at, HEX) == at + width && isWordEdge(text, at + width); at += width + 1) {
            count++;
            if (text[at + width] != ' ') {
                break;
            }
        }
        return count;
    }

    /** Tells bytes from a list of numbers, which has no letter and no leading zero. */
    private static boolean looksHex(char[] text, int start, int width, int groups) {
        for (int at = start; at < start + groups * (width + 1); at += width + 1) {
            if (text[at] == '0' || has(text, at, at + width, LETTER)) {
                return true;
            }
        }
        return false;
    }

    private static int lineEnd(char[] text, int from) {
        int end = from;
        while (!isLineEnd(text[end])) {
            end++;
        }
        return end;
    }
}
