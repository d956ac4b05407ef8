package io.github.logdye.highlight.internal.finder.syntax;

import static io.github.logdye.highlight.internal.finder.ScanText.DIGIT;
import static io.github.logdye.highlight.internal.finder.ScanText.NO_MATCH;
import static io.github.logdye.highlight.internal.finder.ScanText.beforeSpaces;
import static io.github.logdye.highlight.internal.finder.ScanText.is;
import static io.github.logdye.highlight.internal.finder.ScanText.isLineEnd;
import static io.github.logdye.highlight.internal.finder.ScanText.isOneOf;
import static io.github.logdye.highlight.internal.finder.ScanText.startsWith;

import io.github.logdye.highlight.internal.finder.Cue;
import io.github.logdye.highlight.internal.finder.TokenFinder;
import io.github.logdye.highlight.internal.finder.Tokens;
import io.github.logdye.internal.MessageRole;
import java.util.List;

/**
 * Finds the keys of JSON, and a string that is cut off. It goes by a string's neighbours and parses nothing, so broken
 * JSON is marked as far as it goes. The other finders take the values.
 */
public final class JsonFinder implements TokenFinder {
    @Override
    public List<Cue> cues() {
        return List.of(Cue.startingWith("\"'"));
    }

    @Override
    public int find(byte[] text, int start, int wordEnd, Tokens tokens) {
        byte previous = beforeSpaces(text, start);
        if (!isOneOf(previous, "{,:[\n")) {
            return NO_MATCH;
        }
        int end = QuotedFinder.end(text, start);
        if (end == NO_MATCH) {
            return isInJson(text, start, previous) ? cutOffString(text, start, tokens) : NO_MATCH;
        }
        int colon = text[end] == ' ' ? end + 1 : end;
        boolean isKey = text[colon] == ':' && (previous == '{' || (previous != ':' && startsValue(text, colon + 1)));
        // Where keys are not shown, this one is still quoted text.
        return isKey && tokens.shows(MessageRole.KEY) ? tokens.add(MessageRole.KEY, start, end) : NO_MATCH;
    }

    private static boolean startsValue(byte[] text, int from) {
        int at = text[from] == ' ' ? from + 1 : from;
        return at == from
                || isOneOf(text[at], "\"'{[-")
                || is(text[at], DIGIT)
                || startsWith(text, at, "true")
                || startsWith(text, at, "false")
                || startsWith(text, at, "null");
    }

    /** Tells whether a string comes after a key, after another value, or first in an object or array. */
    private static boolean isInJson(byte[] text, int start, byte previous) {
        if (text[start] != '"' || previous == '\n') {
            return false;
        }
        int separator = start - 1;
        while (text[separator] != previous) {
            separator--;
        }
        // The closing quote of a string may have become a zero.
        byte valueEnd = beforeSpaces(text, separator);
        return previous == ':' ? valueEnd == '"' || valueEnd == 0 : separator == start - 1;
    }

    private static int cutOffString(byte[] text, int start, Tokens tokens) {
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
