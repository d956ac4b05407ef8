package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.IDEOGRAPH;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.LOWER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.PATH;
import static io.github.logdye.internal.find.ScanText.UPPER;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.has;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.skip;
import static io.github.logdye.internal.find.ScanText.wordStart;

import io.github.logdye.internal.theme.MessageRole;

/** Finds Unix paths: {@code /var/log}, {@code ~/x}, {@code ../x}, and {@code src/Main.java}, but not {@code and/or}. */
final class UnixPathFinder extends TokenFinder {
    private static final int LONGEST_EXTENSION = 10;

    UnixPathFinder() {
        super(
                Cue.startingWith("/"),
                Cue.startingWith(".~").then("/"),
                Cue.startingWith(".").followedBy(".", "/"),
                Cue.startingWith(Cue.LETTERS).followedBy("/"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        int end = is(text[start], WORD) ? relativeEnd(text, start, wordEnd) : end(text, start);
        return tokens.add(MessageRole.PATH, start, end);
    }

    /** Returns the end of a path that starts with {@code /}, {@code ./}, {@code ../} or {@code ~/}. */
    private static int end(char[] text, int start) {
        char previous = before(text, start);
        // The slash in "(a)/b" is a division, and that in "</b>" closes a tag.
        if ((is(previous, PATH) && previous != IDEOGRAPH) || previous == '<' || previous == ')' || previous == ']') {
            return NO_MATCH;
        }
        int slash = text[start] == '/' ? start : text[start] == '.' && text[start + 1] == '.' ? start + 2 : start + 1;
        char first = text[slash + 1];
        if (text[slash] != '/' || !is(first, PATH) || first == '/' || first == '*') {
            return NO_MATCH;
        }
        if (previous == IDEOGRAPH && first == IDEOGRAPH) {
            return NO_MATCH;
        }
        int end = withoutFullStop(text, slash + 1, namesEnd(text, slash + 1));
        // Neither "/10" in "3 /10" nor "/___/" in a banner's ASCII art is a path.
        return end > skip(text, slash + 1, DIGIT) && !isDrawing(text, slash, end) ? end : NO_MATCH;
    }

    private static boolean isDrawing(char[] text, int start, int end) {
        int i = start;
        while (i < end && isOneOf(text[i], "/_-.")) {
            i++;
        }
        return i == end;
    }

    /** Matches a word that is followed by a slash, if the last part is a file name with an extension. */
    private static int relativeEnd(char[] text, int start, int slash) {
        if (is(before(text, start), PATH) || before(text, start) == '}') {
            return NO_MATCH;
        }
        int end = withoutFullStop(text, start, namesEnd(text, start));
        // No path: the first word holds an apostrophe, as in Node.js's/Deno's, or a parenthesis follows, as in the
        // frame java.base/java.lang.Thread.run(Thread.java).
        if (end <= slash || text[end] == '(') {
            return NO_MATCH;
        }
        int extension = wordStart(text, end);
        return before(text, extension) == '.' && isExtension(text, extension, end) ? end : NO_MATCH;
    }

    /** A capital among small letters starts a class, as in {@code java.base/java.lang.String}. */
    private static boolean isExtension(char[] text, int start, int end) {
        return is(text[start], LETTER)
                && end - start <= LONGEST_EXTENSION
                && !(is(text[start], UPPER) && has(text, start, end, LOWER));
    }

    /**
     * Returns the end of a path's names, which may be variables such as <code>/{id}</code>. Chinese and Japanese put no
     * space after a path, so their characters end it, unless a slash or a file extension follows them.
     */
    static int namesEnd(char[] text, int from) {
        int end = from;
        while (true) {
            char c = text[end];
            if (c == IDEOGRAPH && is(before(text, end), WORD) && !leadsToMorePath(text, end)) {
                return end;
            }
            if (is(c, PATH)) {
                end++;
                continue;
            }
            int close = c == '{' && before(text, end) == '/' ? skip(text, end + 1, WORD) : end;
            if (close == end || text[close] != '}') {
                return end;
            }
            end = close + 1;
        }
    }

    private static boolean leadsToMorePath(char[] text, int from) {
        int end = from;
        while (text[end] == IDEOGRAPH) {
            end++;
        }
        return text[end] == '/' || text[end] == '\\' || (text[end] == '.' && is(text[end + 1], LETTER));
    }

    static int withoutFullStop(char[] text, int start, int end) {
        int trimmed = end;
        while (trimmed > start && text[trimmed - 1] == '.') {
            trimmed--;
        }
        return trimmed;
    }
}
