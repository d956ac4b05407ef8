package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.beforeSpaces;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isLineEnd;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;
import java.util.List;

/**
 * Finds the keys of JSON, and a string whose closing quote was cut off. It looks only at the characters before and after
 * a string, so it works on invalid JSON too. The other finders mark the values.
 */
final class JsonFinder implements TokenFinder {
    @Override
    public List<Cue> cues() {
        return List.of(Cue.startingWith("\"'"));
    }

    @Override
    public int find(char[] text, int start, int wordEnd, Tokens tokens) {
        char previous = beforeSpaces(text, start);
        if (!isOneOf(previous, "{,:[\n")) {
            return NO_MATCH;
        }
        int end = QuotedFinder.end(text, start);
        if (end == NO_MATCH) {
            return isInJson(text, start, previous) ? cutOffString(text, start, tokens) : NO_MATCH;
        }
        int colon = text[end] == ' ' ? end + 1 : end;
        boolean isKey = text[colon] == ':' && (previous == '{' || (previous != ':' && startsValue(text, colon + 1)));
        // If the role `key` is off, QuotedFinder gets its turn and marks the key as quoted text.
        return isKey && tokens.shows(MessageRole.KEY) ? tokens.add(MessageRole.KEY, start, end) : NO_MATCH;
    }

    /** Tells whether what follows a colon looks like JSON, and not like the prose in {@code "a", "b": not found}. */
    private static boolean startsValue(char[] text, int from) {
        int at = text[from] == ' ' ? from + 1 : from;
        return at == from
                || isOneOf(text[at], "\"'{[-")
                || is(text[at], DIGIT)
                || startsWith(text, at, "true")
                || startsWith(text, at, "false")
                || startsWith(text, at, "null");
    }

    /** Tells whether a string comes after a key, after another value, or first in an object or array. */
    private static boolean isInJson(char[] text, int start, char previous) {
        if (text[start] != '"' || previous == '\n') {
            return false;
        }
        int separator = start - 1;
        while (text[separator] != previous) {
            separator--;
        }
        // QuotedFinder overwrites the closing quote of each string that it marks with a zero.
        char valueEnd = beforeSpaces(text, separator);
        return previous == ':' ? valueEnd == '"' || valueEnd == 0 : separator == start - 1;
    }

    private static int cutOffString(char[] text, int start, Tokens tokens) {
        int end = start + 1;
        while (!isLineEnd(text[end]) && (text[end] != '"' || text[end - 1] == '\\')) {
            end++;
        }
        if (text[end] == '"' || tokens.isQuoted(start)) {
            return NO_MATCH;
        }
        tokens.add(MessageRole.QUOTED, start, end);
        tokens.quoteUpTo(end);
        return start + 1;
    }
}
