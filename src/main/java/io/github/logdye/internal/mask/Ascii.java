package io.github.logdye.internal.mask;

/** Reads characters and runs of them with no fear of the text's ends. */
final class Ascii {
    private Ascii() {}

    /** Returns the char at an index. Outside the text it is a line feed, which ends every word and line. */
    static char charAt(String text, int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetterOrDigit(char c) {
        return isDigit(c) || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
    }

    static boolean isQuote(char c) {
        return c == '"' || c == '\'' || c == '`';
    }

    static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    static boolean isAnyOf(String chars, String text, int index) {
        return chars.indexOf(charAt(text, index)) >= 0;
    }

    /** Returns the end of the run of some chars that starts at an index. */
    static int skip(String chars, String text, int index) {
        while (index < text.length() && chars.indexOf(text.charAt(index)) >= 0) {
            index++;
        }
        return index;
    }

    /** Returns the start of the run of some chars that ends at an index. */
    static int skipBack(String chars, String text, int index) {
        while (index > 0 && chars.indexOf(text.charAt(index - 1)) >= 0) {
            index--;
        }
        return index;
    }

    /** Returns the end of the run of letters, digits and some other chars that starts at an index. */
    static int wordEnd(String others, String text, int index) {
        while (index < text.length()
                && (isLetterOrDigit(text.charAt(index)) || others.indexOf(text.charAt(index)) >= 0)) {
            index++;
        }
        return index;
    }

    /** Tells whether a word, given in lower case, ends at an index in any case. */
    static boolean endsWith(String word, String text, int end) {
        return (charAt(text, end - 1) | 0x20) == word.charAt(word.length() - 1)
                && text.regionMatches(true, end - word.length(), word, 0, word.length());
    }

    /** Returns the index of the first of some chars from an index on, or the end of the text. */
    static int until(String chars, String text, int index) {
        while (index < text.length() && chars.indexOf(text.charAt(index)) < 0) {
            index++;
        }
        return index;
    }
}
