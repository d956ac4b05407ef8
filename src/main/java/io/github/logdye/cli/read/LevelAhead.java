package io.github.logdye.cli.read;

import io.github.logdye.internal.screen.Severity;
import io.github.logdye.internal.text.Chars;

/** Tells a level from a thread or a tag with a level's name, such as {@code [config]}, by the level that follows it. */
final class LevelAhead {
    private static final int MOST_FIELDS = 6;

    private LevelAhead() {}

    /**
     * Tells whether the real level comes after a word that names one. Where that is in doubt, the more severe counts.
     *
     * @param from the end of the word, or of its brackets
     */
    static boolean overrules(Severity named, boolean isInCapitals, String text, int from, int limit) {
        boolean mayBeMessage = false;
        int at = from;
        for (int fields = 0; fields < MOST_FIELDS; fields++) {
            at = skip(text, at, limit, " ");
            boolean isBracketed = at < limit && text.charAt(at) == '[';
            int start = isBracketed ? skip(text, at + 1, limit, " ") : at;
            int end = LoggerNames.end(text, start, limit);
            Severity next = end > start ? Severity.named(text, start, end) : null;
            if (next != null && LoggerNames.isUpperCase(text.charAt(end - 1))) {
                return named.isAtLeast(next) ? !isInCapitals && !mayBeMessage : !isInCapitals || !mayBeMessage;
            }
            if (isBracketed) {
                at = Chars.indexOf(text, ']', start, limit) + 1;
            } else {
                mayBeMessage = true;
                at = end > start && LoggerNames.isQualified(text, start, end) ? end : skip(text, start, limit, "-|:");
            }
            if (at <= start && !(isBracketed && at > 0)) {
                return false;
            }
        }
        return false;
    }

    private static int skip(String text, int start, int limit, String skipped) {
        int end = start;
        while (end < limit && skipped.indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return end;
    }
}
