package io.github.logdye.internal.find;

/**
 * What the finders read: a copy of a text, then zeros. ASCII stands for itself and any other char for
 * its class, so a finder is table look-ups with no test for the end of the text.
 */
final class ScanText {
    /** Zeros after the text: more than any finder looks ahead without checking each char. */
    static final int PADDING = 16;

    /** What a finder returns when its token does not start here. */
    static final int NO_MATCH = -1;

    static final int DIGIT = 1;
    static final int LETTER = 2;
    static final int WORD = 4;
    static final int HEX = 8;
    static final int PATH = 16;
    static final int URL = 32;

    /** Joins two words into one: {@code node-7}, {@code v1.2}, {@code can't}. */
    static final int JOINER = 64;

    static final int UPPER = 128;
    static final int LOWER = 256;

    /** A space, a tab or a line end. */
    static final int BLANK = 512;

    /** It is a letter to a {@link TokenRegex} too. */
    static final char OTHER_LETTER = 'ª';

    static final char IDEOGRAPH = 0x81;
    static final char OTHER_SYMBOL = 0x82;
    private static final int[] CLASSES = new int[256];

    static {
        for (int c = '!'; c <= '~'; c++) {
            CLASSES[c] = "\"<>`\\^|".indexOf(c) < 0 ? URL : 0;
        }
        mark(Cue.DIGITS, DIGIT | WORD | HEX | PATH);
        mark(Cue.SMALL_LETTERS, LOWER | LETTER | WORD | PATH);
        mark(Cue.CAPITALS, UPPER | LETTER | WORD | PATH);
        mark("abcdefABCDEF", HEX);
        mark("_", WORD | PATH);
        mark("./-~+%@$*", PATH);
        mark(".-+'", JOINER);
        mark(" \t\r\n", BLANK);
        CLASSES[OTHER_LETTER] = LETTER | WORD | PATH | URL;
        CLASSES[IDEOGRAPH] = PATH;
    }

    private ScanText() {}

    private static void mark(String chars, int classes) {
        for (int i = 0; i < chars.length(); i++) {
            CLASSES[chars.charAt(i)] |= classes;
        }
    }

    /** Returns a text as the finders read it. */
    static char[] of(String source) {
        char[] text = ofAscii(source);
        for (int i = 0; i < source.length(); i++) {
            if (text[i] >= 0x80) {
                text[i] = classOf(text[i]);
            }
        }
        return text;
    }

    static char[] ofAscii(String source) {
        char[] text = new char[source.length() + PADDING];
        source.getChars(0, source.length(), text, 0);
        return text;
    }

    private static char classOf(char c) {
        // Accented Latin and Cyrillic are common enough to spare them the look-ups below.
        if ((c >= 0xc0 && c <= 0x24f && c != '×' && c != '÷') || (c >= 0x400 && c <= 0x481)) {
            return OTHER_LETTER;
        }
        if (c == 'µ' || c == 'μ') {
            return 'u';
        }
        // Chinese, Japanese and Korean put no space after a number, so their letters must not join it.
        if ((c >= 0x3040 && c <= 0x9fff) || (c >= 0xac00 && c <= 0xd7a3)) {
            return IDEOGRAPH;
        }
        if (c == '‘' || c == '’') {
            return '\'';
        }
        if (c == '“' || c == '”') {
            return '"';
        }
        return Character.isLetterOrDigit(c) || Character.getType(c) == Character.NON_SPACING_MARK
                ? OTHER_LETTER
                : OTHER_SYMBOL;
    }

    static boolean is(char c, int anyOfClasses) {
        return (CLASSES[c & 0xff] & anyOfClasses) != 0;
    }

    /** Returns the end of the run of a class that starts here. */
    static int skip(char[] text, int from, int anyOfClasses) {
        int i = from;
        while (is(text[i], anyOfClasses)) {
            i++;
        }
        return i;
    }

    static int skipWord(char[] text, int from) {
        return skip(text, from, WORD);
    }

    /** Returns the start of the word that ends here. */
    static int wordStart(char[] text, int end) {
        int start = end;
        while (start > 0 && is(text[start - 1], WORD)) {
            start--;
        }
        return start;
    }

    static char before(char[] text, int index) {
        return index == 0 ? 0 : text[index - 1];
    }

    /**
     * Returns the last character before an index that is no space or tab. The start of the text counts as a line end.
     */
    static char beforeSpaces(char[] text, int index) {
        int i = index;
        while (i > 0 && (text[i - 1] == ' ' || text[i - 1] == '\t')) {
            i--;
        }
        return i == 0 ? '\n' : text[i - 1];
    }

    static boolean isLineEnd(char c) {
        return c == 0 || c == '\n' || c == '\r';
    }

    static boolean isOneOf(char c, String characters) {
        return characters.indexOf(c) >= 0;
    }

    /** Tells whether any character from one index up to another is of a class. */
    static boolean has(char[] text, int from, int to, int anyOfClasses) {
        for (int i = from; i < to; i++) {
            if (is(text[i], anyOfClasses)) {
                return true;
            }
        }
        return false;
    }

    static boolean startsWith(char[] text, int at, String wanted) {
        for (int i = 0; i < wanted.length(); i++) {
            if (text[at + i] != wanted.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a token may end here: no word goes on, directly or after a dot or hyphen. */
    static boolean isWordEdge(char[] text, int index) {
        char c = text[index];
        return !is(c, WORD) && !((c == '.' || c == '-') && is(text[index + 1], WORD));
    }

    /** Returns the value of exactly this many digits, or -1. */
    static int digits(char[] text, int from, int count) {
        int value = 0;
        for (int i = from; i < from + count; i++) {
            if (!is(text[i], DIGIT)) {
                return -1;
            }
            value = value * 10 + text[i] - '0';
        }
        return value;
    }
}
