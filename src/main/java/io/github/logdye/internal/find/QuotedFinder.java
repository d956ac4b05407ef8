package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.BLANK;
import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.has;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;

/** Finds text in double quotes, single quotes or backticks, within one line. The other finders go on inside it. */
final class QuotedFinder extends TokenFinder {
    private static final int LONGEST_PUNCTUATION = 6;

    QuotedFinder() {
        super(Cue.startingWith("\"'`"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        int end = tokens.isQuoted(start) ? NO_MATCH : end(text, start);
        if (end == NO_MATCH || isDrawing(text, start, end)) {
            return NO_MATCH;
        }
        tokens.add(MessageRole.QUOTED, start, end);
        tokens.quoteUpTo(end);
        // To the finders inside, the text ends at the closing quote.
        text[end - 1] = 0;
        return start + 1;
    }

    static int end(char[] text, int start) {
        char quote = text[start];
        if (is(before(text, start), WORD) || before(text, start) == '\\') {
            return NO_MATCH;
        }
        // SQL has no escapes, and names its backslash like this.
        if (startsWith(text, start, "'\\'") && text[start + 3] != '\'') {
            return is(text[start + 3], WORD) ? NO_MATCH : start + 3;
        }
        for (int i = start + 1; text[i] != 0 && text[i] != '\n'; i++) {
            if (text[i] == '\\' && (text[i + 1] == quote || text[i + 1] == '\\')) {
                i++;
            } else if (text[i] == quote && !is(text[i + 1], WORD)) {
                return i + 1;
            } else if (text[i] == quote && !is(text[i - 1], WORD)) {
                // Another string opens here. Giving up also keeps a run of openers linear.
                return NO_MATCH;
            }
        }
        return NO_MATCH;
    }

    // A banner's letters are drawn with quotes among other strokes.
    private static boolean isDrawing(char[] text, int start, int end) {
        return text[start] != '"'
                && end - start > LONGEST_PUNCTUATION
                && !has(text, start, end, LETTER | DIGIT)
                && has(text, start, end, BLANK);
    }
}
