package io.github.logdye.internal;

import java.util.ArrayList;
import java.util.List;

/** Splits a list of tokens at spaces and commas, keeping {@code 255,0,0} and {@code rgb(1, 2, 3)} whole. */
public final class Words {
    private Words() {}

    /** Returns the words in order, as they were written. */
    public static List<String> split(String list) {
        List<String> words = new ArrayList<>();
        int start = skipSeparators(list, 0);
        while (start < list.length()) {
            int end = wordEnd(list, start);
            if (opensTriple(list, start, end)) {
                end = componentEnd(list, componentEnd(list, end));
            }
            words.add(list.substring(start, end));
            start = skipSeparators(list, end);
        }
        return words;
    }

    private static int wordEnd(String list, int start) {
        boolean inParentheses = false;
        int end = start;
        while (end < list.length() && (inParentheses || !isSeparator(list.charAt(end)))) {
            char c = list.charAt(end++);
            inParentheses = c == '(' || (inParentheses && c != ')');
        }
        return end;
    }

    private static boolean opensTriple(String list, int start, int end) {
        int first = list.regionMatches(true, start, "bg", 0, 2) ? start + 2 : start;
        if (first > start && list.startsWith("-", first)) {
            first++;
        }
        return first < end && (list.charAt(first) == '*' || isNumeric(list.charAt(first)));
    }

    private static int componentEnd(String list, int previousEnd) {
        int start = skipSeparators(list, previousEnd);
        boolean follows = start < list.length()
                && isNumeric(list.charAt(start))
                && list.substring(previousEnd, start).contains(",");
        return follows ? wordEnd(list, start) : previousEnd;
    }

    private static int skipSeparators(String list, int from) {
        int next = from;
        while (next < list.length() && isSeparator(list.charAt(next))) {
            next++;
        }
        return next;
    }

    private static boolean isNumeric(char c) {
        return (c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.';
    }

    private static boolean isSeparator(char c) {
        return c == ',' || Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
