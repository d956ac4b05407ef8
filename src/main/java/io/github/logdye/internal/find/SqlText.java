package io.github.logdye.internal.find;

import static io.github.logdye.internal.find.ScanText.DIGIT;
import static io.github.logdye.internal.find.ScanText.LETTER;
import static io.github.logdye.internal.find.ScanText.WORD;
import static io.github.logdye.internal.find.ScanText.is;
import static io.github.logdye.internal.find.ScanText.isLineEnd;
import static io.github.logdye.internal.find.ScanText.skip;

/** Splits SQL into names, strings and marks. */
final class SqlText {
    /** No table or alias is called any of these, so they show that prose has started. */
    private static final WordSet PROSE = new WordSet("the an this that these those your our its was were has had took");

    private SqlText() {}

    /** Returns the end of a name with all its dotted parts, of a string, or else of one mark. */
    static int tokenEnd(char[] text, int start) {
        int end = partEnd(text, start);
        if (end == start) {
            return text[start] == 0 ? start : start + 1;
        }
        while (text[end] == '.') {
            int next = text[end + 1] == '*' ? end + 2 : partEnd(text, end + 1);
            if (next == end + 1) {
                break;
            }
            end = next;
        }
        return end;
    }

    private static int partEnd(char[] text, int start) {
        char first = text[start];
        if (first == '\'') {
            int end = start + 1;
            while (text[end] != '\'' && !isLineEnd(text[end])) {
                end++;
            }
            return text[end] == '\'' ? end + 1 : start;
        }
        if (first == '"' || first == '`' || (first == '[' && is(text[start + 1], LETTER))) {
            int end = skip(text, start + 1, WORD);
            return end > start + 1 && text[end] == (first == '[' ? ']' : first) ? end + 1 : start;
        }
        return skip(text, start, WORD);
    }

    static boolean isName(char[] text, int start, int end) {
        char first = text[start];
        return is(first, WORD) ? !is(first, DIGIT) && !isProse(text, start, end) : end - start > 1 && first != '\'';
    }

    /** Such a word may be a column, but after a table it is rather prose, as in "drop table failed". */
    static boolean isPastTense(char[] text, int start, int end) {
        return end - start > 4 && (text[end - 2] | 0x20) == 'e' && (text[end - 1] | 0x20) == 'd';
    }

    static boolean isProse(char[] text, int start, int end) {
        return PROSE.contains(text, start, end);
    }
}
