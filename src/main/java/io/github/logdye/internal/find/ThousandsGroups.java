package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.before;
import static io.github.logdye.internal.find.ScanText.digits;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isOneOf;
import static io.github.logdye.internal.find.ScanText.wordStart;

/** Tells the commas within one number, {@code 1,000,000}, from those of a list, {@code [101,102,103]}. */
final class ThousandsGroups {
    private static final int MOST_GROUPS = 6;
    private static final int GROUP = ",000".length();
    private static final WordSet BEFORE_SQL_LIST = new WordSet("in values");

    private ThousandsGroups() {}

    /** Returns the end of the groups that follow a number's first digits, or the first comma if they are a list's. */
    static int end(char[] text, int start, int firstComma) {
        int end = firstComma;
        boolean padded = false;
        for (int groups = 0; groups < MOST_GROUPS && isGroup(text, end); groups++) {
            padded |= text[end + 1] == '0';
            end += GROUP;
        }
        // No member of a list starts with a zero.
        return !padded && end > firstComma && isList(text, start, end) ? firstComma : end;
    }

    private static boolean isGroup(char[] text, int comma) {
        return text[comma] == ',' && digits(text, comma + 1, 3) >= 0 && !is(text[comma + GROUP], WORD);
    }

    private static boolean isList(char[] text, int start, int end) {
        boolean memberBefore = start > 1 && before(text, start) == ',' && isMemberEnd(before(text, start - 1));
        boolean memberAfter = text[end] == ',' && (is(text[end + 1], DIGIT) || isOneOf(text[end + 1], "-\"'"));
        // After a space comes a unit or a noun, as in "[1,500 ms]".
        return memberBefore || memberAfter || (text[end] != ' ' && opensList(text, start));
    }

    private static boolean isMemberEnd(char c) {
        // A zero is a closing quote: see QuotedFinder.
        return is(c, DIGIT) || c == 0;
    }

    /** Parentheses also hold an aside, as in "too many (1,500)", so only those of a call or of SQL count. */
    private static boolean opensList(char[] text, int start) {
        char bracket = before(text, start);
        if (bracket != '(') {
            return bracket == '[' || bracket == '{';
        }
        if (before(text, start - 1) != ' ') {
            return is(before(text, start - 1), WORD);
        }
        return BEFORE_SQL_LIST.contains(text, wordStart(text, start - 2), start - 2);
    }
}
