package io.github.logdye.logback.internal.replace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;

/**
 * A replacement as {@link Matcher#appendReplacement} reads it. That method gives only the result, and we must also know
 * which characters of a match it keeps.
 */
final class Replacement {
    /** A literal, and then the characters of the matched text from {@code start} to {@code end}, which may be none. */
    record Portion(String literal, int start, int end) {}

    private Replacement() {}

    /** Throws as {@code appendReplacement} does if the replacement is malformed, or names a group that is missing. */
    static List<Portion> partsOf(String replacement, Matcher match) {
        List<Portion> parts = new ArrayList<>(2);
        StringBuilder literal = new StringBuilder();
        int at = 0;
        while (at < replacement.length()) {
            char c = replacement.charAt(at++);
            if (c != '$') {
                literal.append(c == '\\' ? replacement.charAt(at++) : c);
                continue;
            }
            if (replacement.charAt(at) == '{') {
                int close = replacement.indexOf('}', at);
                String name = replacement.substring(at + 1, close);
                parts.add(new Portion(literal.toString(), match.start(name), match.end(name)));
                at = close + 1;
            } else {
                int end = numberEnd(replacement, at, match.groupCount());
                int group = Integer.parseInt(replacement, at, end, 10);
                parts.add(new Portion(literal.toString(), match.start(group), match.end(group)));
                at = end;
            }
            literal.setLength(0);
        }
        parts.add(new Portion(literal.toString(), 0, 0));
        return parts;
    }

    /** A further digit belongs to the number only if the regex has such a group: with two groups, $12 is $1 and a 2. */
    private static int numberEnd(String replacement, int start, int groups) {
        int end = start + 1;
        while (end < replacement.length()
                && replacement.charAt(end) >= '0'
                && replacement.charAt(end) <= '9'
                && Integer.parseInt(replacement, start, end + 1, 10) <= groups) {
            end++;
        }
        return end;
    }
}
