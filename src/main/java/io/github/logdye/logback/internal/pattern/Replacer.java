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
    /** Takes the replacements from left to right. */
    interface Replacements {
        void replace(int start, int end, String result);
    }

    private record Match(int start, int end, String result) {}

    /** Returns whether anything matched. For a text with no escape, the replacements are exactly Logback's. */
    boolean replaceIn(String text, Replacements replacements) {
        if (text.indexOf(Escapes.ESC) < 0) {
            return forEachMatch(text, replacements);
        }
        List<Match> matches = new ArrayList<>();
        forEachMatch(text, (start, end, result) -> matches.add(new Match(start, end, result)));
        Decoded cleaned = Escapes.withoutStyling(text, Controls.spell(Escapes.ESC));
        forEachMatch(cleaned.text(), (start, end, result) -> {
            // An empty match hides nothing, and the raw reading inserts its text already.
            if (start < end && cleaned.sourceStart(start) < cleaned.sourceEnd(end)) {
                int rawStart = cleaned.sourceStart(start);
                int rawEnd = cleaned.sourceEnd(end);
                matches.add(new Match(rawStart, rawEnd, result + Escapes.colourCodesIn(text, rawStart, rawEnd)));
            }
        });
        matches.sort(Comparator.comparingInt(Match::start));
        for (int i = 0; i < matches.size(); ) {
            Match joined = matches.get(i++);
            while (i < matches.size() && matches.get(i).start() < joined.end()) {
                joined = join(joined, matches.get(i++));
            }
            replacements.replace(joined.start(), joined.end(), joined.result());
        }
        return !matches.isEmpty();
    }

    private boolean forEachMatch(CharSequence text, Replacements replacements) {
        Matcher match = regex.matcher(text);
        boolean any = false;
        for (int copied = 0; match.find(); copied = match.end()) {
            StringBuilder expanded = new StringBuilder();
            // The matcher first appends the text between the last match and this one.
            match.appendReplacement(expanded, replacement);
            replacements.replace(match.start(), match.end(), expanded.substring(match.start() - copied));
            any = true;
        }
        return any;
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
