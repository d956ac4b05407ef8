package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.NO_MATCH;
import static io.github.logdye.internal.find.ScanText.beforeSpaces;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.startsWith;

import io.github.logdye.internal.theme.MessageRole;

/**
 * Finds the keys of JSON, and a string whose closing quote was cut off. It looks only at the characters before and after
 * a string, so it works on invalid JSON too. The other finders mark the values.
 */
final class JsonFinder extends TokenFinder {
    /** After a key, whose closing quote QuotedFinder may have made a zero, or where a member starts. */
    private static final String IN_JSON = "(?<=[\"\\x00][ \t]{0,8}:[ \t]{0,8}|[{\\[,])";

    private static final TokenRegex CUT_OFF = new TokenRegex(IN_JSON + "\"(?:[^\"\\r\\n\\x00]|(?<=\\\\)\")*+(?!\")");

    JsonFinder() {
        super(Cue.startingWith("\"'"));
    }

    @Override
    int find(char[] text, int start, int wordEnd, Tokens tokens) {
        char previous = beforeSpaces(text, start);
        if (!isOneOf(previous, "{,:[\n")) {
            return NO_MATCH;
        }
        int end = QuotedFinder.end(text, start);
        if (end == NO_MATCH) {
            return text[start] == '"' ? cutOffString(text, start, tokens) : NO_MATCH;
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

    private static int cutOffString(char[] text, int start, Tokens tokens) {
        int end = tokens.isQuoted(start) ? NO_MATCH : CUT_OFF.end(text, start);
        if (end == NO_MATCH) {
            return NO_MATCH;
        }
        tokens.add(MessageRole.QUOTED, start, end);
        tokens.quoteUpTo(end);
        return start + 1;
    }
}
