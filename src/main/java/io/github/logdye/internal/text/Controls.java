package io.github.logdye.internal.text;

/** The visible spelling of control characters. */
public final class Controls {
    private Controls() {}

    /** Tells whether a character is C0, DEL or C1, other than a tab. */
    public static boolean isControl(char c) {
        return c < ' ' ? c != '\t' : c >= 0x7f && c <= 0x9f;
    }

    /** Returns the length of the LF or CRLF at an index, or 0 if there is none. */
    public static int lineEndLength(CharSequence text, int index, int limit) {
        char c = text.charAt(index);
        return c == '\n' ? 1 : c == '\r' && index + 1 < limit && text.charAt(index + 1) == '\n' ? 2 : 0;
    }

    /** Returns a control character as a backslash, an x and two hex digits. */
    public static String spell(char control) {
        return "\\x" + Character.forDigit(control >> 4, 16) + Character.forDigit(control & 15, 16);
    }

    /** Tells whether any char is a surrogate, paired or not. */
    public static boolean hasSurrogate(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
