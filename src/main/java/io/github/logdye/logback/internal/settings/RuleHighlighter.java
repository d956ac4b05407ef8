package io.github.logdye.logback.internal.settings;

import io.github.logdye.highlight.Highlighter;
import io.github.logdye.internal.text.BudgetedText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two kinds of {@code rule}. */
final class RuleHighlighter {
    private RuleHighlighter() {}

    static Highlighter ofRegex(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return (text, ranges) -> {
            Matcher matcher = pattern.matcher(new BudgetedText(text));
            while (matcher.find()) {
                if (matcher.start() < matcher.end()) {
                    ranges.add(matcher.start(), matcher.end());
                }
            }
        };
    }

    /** Matches text exactly, but not within a longer word. */
    static Highlighter ofWord(String word) {
        return (text, ranges) -> {
            int start = text.indexOf(word);
            while (start >= 0) {
                int end = start + word.length();
                boolean whole = isWordEdge(text, start) && isWordEdge(text, end);
                if (whole) {
                    ranges.add(start, end);
                }
                start = text.indexOf(word, whole ? end : start + 1);
            }
        };
    }

    private static boolean isWordEdge(String text, int index) {
        return index == 0
                || index == text.length()
                || !isWordPart(text.codePointBefore(index))
                || !isWordPart(text.codePointAt(index));
    }

    // Chinese and Japanese put no spaces between words.
    private static boolean isWordPart(int c) {
        return c == '_' || (Character.isLetterOrDigit(c) && (c < 0x3040 || c > 0x9fff));
    }
}
