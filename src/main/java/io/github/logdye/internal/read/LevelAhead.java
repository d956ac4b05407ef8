package io.github.logdye.internal.read;

import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.TextBuffer;

/** Tells a level from a thread or a tag with a level's name, such as {@code [config]}, by the level that follows it. */
final class LevelAhead {
    private static final int MOST_FIELDS = 6;

    private LevelAhead() {}

    /**
     * Tells whether the real level comes after a word that names one. Where that is in doubt, the more severe counts.
     *
     * @param from the end of the word, or of its brackets
     */
    static boolean overrules(Severity named, boolean isInCapitals, TextBuffer text, int from, int limit) {
        byte[] bytes = text.bytes();
        boolean mayBeMessage = false;
        int at = from;
        for (int fields = 0; fields < MOST_FIELDS; fields++) {
            at = skip(bytes, at, limit, " ");
            boolean isBracketed = at < limit && bytes[at] == '[';
            int start = isBracketed ? skip(bytes, at + 1, limit, " ") : at;
            int end = LoggerNames.end(text, start, limit);
            Severity next = end > start ? Severity.named(text, start, end) : null;
            if (next != null && LoggerNames.isUpperCase(bytes[end - 1])) {
                return named.isAtLeast(next) ? !isInCapitals && !mayBeMessage : !isInCapitals || !mayBeMessage;
            }
            if (isBracketed) {
                at = text.indexOf(']', start, limit) + 1;
            } else {
                mayBeMessage = true;
                at = end > start && LoggerNames.isQualified(text, start, end) ? end : skip(bytes, start, limit, "-|:");
            }
            if (at <= start && !(isBracketed && at > 0)) {
                return false;
            }
        }
        return false;
    }

    private static int skip(byte[] bytes, int start, int limit, String skipped) {
        int end = start;
        while (end < limit && skipped.indexOf(bytes[end]) >= 0) {
            end++;
        }
        return end;
    }
}
