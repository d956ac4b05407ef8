package io.github.logdye.logback.internal.pattern;

import io.github.logdye.internal.mask.Mask;
import io.github.logdye.internal.text.Chars;
import io.github.logdye.internal.text.Controls;
import io.github.logdye.internal.text.Decoded;
import io.github.logdye.internal.text.Escapes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The regex and the replacement of one {@code %replace}. It hides what the regex finds with a text's colour codes, as
 * under Logback, and what it finds without them, as a reader would expect.
 */
record Replacer(Pattern regex, String replacement) {
    record Match(int start, int end, String result) {}

    /** Returns the replacements from left to right. For a text with no escape, they are exactly Logback's. */
    List<Match> matchesIn(String text) {
        List<Match> matches = asInLogback(text);
        if (text.indexOf(Escapes.ESC) < 0) {
            return matches;
        }
        Decoded cleaned = Escapes.withoutStyling(text, Controls.spell(Escapes.ESC));
        for (Match match : asInLogback(cleaned.text())) {
            // An empty match hides nothing, and the raw reading inserts its text already.
            if (match.start < match.end && cleaned.sourceStart(match.start) < cleaned.sourceEnd(match.end)) {
                int start = cleaned.sourceStart(match.start);
                int end = cleaned.sourceEnd(match.end);
                matches.add(new Match(start, end, match.result + Escapes.colourCodesIn(text, start, end)));
            }
        }
        matches.sort(Comparator.comparingInt(Match::start));
        List<Match> apart = new ArrayList<>();
        for (Match match : matches) {
            boolean overlaps = !apart.isEmpty() && match.start < apart.get(apart.size() - 1).end;
            apart.add(overlaps ? join(apart.remove(apart.size() - 1), match) : match);
        }
        return apart;
    }

    private List<Match> asInLogback(CharSequence text) {
        Matcher match = regex.matcher(text);
        List<Match> matches = new ArrayList<>();
        for (int copied = 0; match.find(); copied = match.end()) {
            StringBuilder expanded = new StringBuilder();
            // The matcher first appends the text between the last match and this one.
            match.appendReplacement(expanded, replacement);
            matches.add(new Match(match.start(), match.end(), expanded.substring(match.start() - copied)));
        }
        return matches;
    }

    /** Overlapping matches are replaced once, by what their results share: each may show what the other hides. */
    private static Match join(Match first, Match second) {
        String one = Escapes.withoutStyling(first.result);
        String other = Escapes.withoutStyling(second.result);
        int end = Math.max(first.end, second.end);
        if (one.equals(other)) {
            return new Match(first.start, end, second.end > first.end ? second.result : first.result);
        }
        int head = Chars.commonHead(one, other);
        int tail = Chars.commonTail(one, other, head);
        String between = head + tail < Math.min(one.length(), other.length()) ? Mask.HIDDEN : "";
        return new Match(first.start, end, one.substring(0, head) + between + one.substring(one.length() - tail));
    }
}
